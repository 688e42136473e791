package dev.edgewise.testkit.internal.domain;

import static java.util.Objects.requireNonNull;

import dev.edgewise.api.Evaluator;
import dev.edgewise.api.Outcome;
import dev.edgewise.engine.internal.graph.Blame;
import java.util.List;
import java.util.Optional;

/** One evaluator of the problem, with its cost function. */
final class Probe<S, A> implements AutoCloseable {
  private final Subject<S, A> subject;
  private final Evaluator<S, A> evaluator;

  Probe(Subject<S, A> subject) {
    this.subject = subject;
    try {
      evaluator = requireNonNull(subject.problem().actionSet().openEvaluator(), "it is null");
    } catch (Exception | LinkageError e) {
      throw Blame.failed("opening an evaluator", e);
    }
  }

  List<A> actions(S state) {
    try {
      return requireNonNull(subject.problem().actionSet().actions(state), "the list is null");
    } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
      throw Blame.failed("listing the actions of " + Blame.text(state), e);
    }
  }

  Sample<S, A> evaluate(S from, A action) {
    try {
      Outcome<S> outcome = requireNonNull(evaluator.evaluate(from, action), "the outcome is null");
      if (outcome instanceof Outcome.Reached<S> reached) {
        double cost = subject.problem().cost().cost(from, action, reached.state(), reached.cost());
        return new Sample<>(from, action, Optional.of(reached.state()), reached.cost(), cost);
      }
      return new Sample<>(from, action, Optional.empty(), 0, 0);
    } catch (Exception | AssertionError | LinkageError | StackOverflowError e) {
      throw Blame.failed("evaluating " + Blame.edge(from, action), e);
    }
  }

  @Override
  public void close() {
    try {
      if (evaluator instanceof AutoCloseable closeable) {
        closeable.close();
      }
    } catch (Exception e) {
      throw Blame.failed("closing an evaluator", e);
    }
  }
}
