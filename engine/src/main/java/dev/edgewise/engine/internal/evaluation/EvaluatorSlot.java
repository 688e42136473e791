package dev.edgewise.engine.internal.evaluation;

import static java.util.Objects.requireNonNull;

import dev.edgewise.api.ActionSet;
import dev.edgewise.api.Evaluator;
import dev.edgewise.api.Outcome;
import dev.edgewise.api.PluginException;
import dev.edgewise.engine.internal.graph.Blame;
import org.jspecify.annotations.Nullable;

/** Room for one evaluation at a time, with an evaluator that is opened on first use. */
final class EvaluatorSlot<S, A> {
  private final ActionSet<S, A> actions;
  private final long delayNanos;
  private final Counters counters;
  private @Nullable Evaluator<S, A> evaluator;

  EvaluatorSlot(ActionSet<S, A> actions, long delayNanos, Counters counters) {
    this.actions = actions;
    this.delayNanos = delayNanos;
    this.counters = counters;
  }

  static PluginException failedToOpen(Throwable cause) {
    return Blame.failed("opening an evaluator", cause);
  }

  boolean hasSearchEnded() {
    return counters.hasEnded();
  }

  /** For a worker that is about to call the evaluator. False if the search has ended meanwhile. */
  boolean begin() {
    return counters.beginQueued();
  }

  Evaluator<S, A> open() throws Exception {
    if (evaluator == null) {
      evaluator = requireNonNull(actions.openEvaluator(), "the evaluator is null");
    }
    return evaluator;
  }

  /** The base outcome. */
  Outcome<S> evaluate(S state, A action) throws Exception {
    Outcome<S> found = open().evaluate(state, action);
    if (delayNanos > 0) {
      Evaluators.sleep(delayNanos);
    }
    return found;
  }

  boolean needsClosing() {
    return evaluator instanceof AutoCloseable;
  }

  void close() {
    Evaluators.close(evaluator);
  }
}
