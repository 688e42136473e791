package dev.edgewise.engine.internal.run;

import static java.util.Objects.requireNonNull;

import dev.edgewise.api.CostFunction;
import dev.edgewise.api.Evaluator;
import dev.edgewise.api.Outcome;
import dev.edgewise.api.PluginException;
import dev.edgewise.api.Problem;
import dev.edgewise.engine.internal.graph.Blame;
import dev.edgewise.engine.internal.graph.Pricing;
import org.jspecify.annotations.Nullable;

/**
 * One of a search's places for an evaluation, with the evaluator that belongs to it. The owner
 * loads a lane, a worker runs it, and the {@link HandOver} brings it back; it is never in two
 * hands.
 */
final class Lane<S, A> {
  private final Problem<S, A> problem;
  private final long delayNanos;
  private @Nullable Evaluator<S, A> evaluator;

  private int edge;
  private @Nullable CostFunction<S, A> pricing;
  private @Nullable S state;
  private @Nullable A action;
  private @Nullable Outcome<S> outcome;
  private @Nullable PluginException failure;
  private long nanos;
  private @Nullable AsyncCall<S, A> call;

  Lane(Problem<S, A> problem, long delayNanos) {
    this.problem = problem;
    this.delayNanos = delayNanos;
  }

  void load(int edge, S state, A action, CostFunction<S, A> pricing) {
    this.pricing = pricing;
    this.edge = edge;
    this.state = state;
    this.action = action;
  }

  /** Has {@link #run} take the outcome from a call, which will have ended by then. */
  void await(AsyncCall<S, A> call) {
    this.call = call;
  }

  /** Evaluates the loaded edge, and keeps the outcome or the failure for the owner. */
  @SuppressWarnings("NullAway") // A loaded lane has all three, though a user's action may be null.
  void run() {
    failure = null;
    try {
      if (call != null) {
        nanos = call.nanos();
        outcome = call.finish(pricing);
      } else {
        open();
        long start = System.nanoTime();
        outcome = evaluate(state, action, pricing);
        nanos = System.nanoTime() - start;
      }
    } catch (PluginException e) {
      failure = e;
    }
  }

  int edge() {
    return edge;
  }

  long nanos() {
    return nanos;
  }

  /** What {@link #run} found; throws what it caught. */
  Outcome<S> outcome() {
    if (failure != null) {
      throw failure;
    }
    return requireNonNull(outcome);
  }

  /** Evaluates an edge on this thread. The outcome has its final cost, which is finite. */
  Outcome<S> evaluate(S from, A by, CostFunction<S, A> costs) {
    Evaluator<S, A> opened = open();
    try {
      Outcome<S> found = opened.evaluate(from, by);
      if (delayNanos > 0) {
        Evaluators.sleep(delayNanos);
      }
      return Pricing.priced(from, by, found, costs);
    } catch (Throwable e) {
      throw Blame.failed("evaluating " + Blame.edge(from, by), e);
    }
  }

  void close() {
    Evaluators.close(evaluator);
  }

  boolean needsClosing() {
    return evaluator instanceof AutoCloseable;
  }

  /** The evaluator, opened on first use. */
  Evaluator<S, A> open() {
    if (evaluator == null) {
      try {
        evaluator = requireNonNull(problem.actionSet().openEvaluator(), "the evaluator is null");
      } catch (Throwable e) {
        throw Blame.failed("opening an evaluator", e);
      }
    }
    return evaluator;
  }
}
