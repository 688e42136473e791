package dev.edgewise.engine.internal.run;

import static java.util.Objects.requireNonNull;

import dev.edgewise.api.CostFunction;
import dev.edgewise.api.Evaluator;
import dev.edgewise.api.Outcome;
import dev.edgewise.api.PluginException;
import dev.edgewise.api.Problem;
import dev.edgewise.engine.internal.graph.Blame;
import dev.edgewise.engine.internal.graph.Costs;
import java.util.concurrent.locks.LockSupport;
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

  /** Evaluates the loaded edge, and keeps the outcome or the failure for the owner. */
  @SuppressWarnings("NullAway") // A loaded lane has all three, though a user's action may be null.
  void run() {
    failure = null;
    try {
      open();
      long start = System.nanoTime();
      outcome = evaluate(state, action, pricing);
      nanos = System.nanoTime() - start;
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
      Outcome<S> found = requireNonNull(opened.evaluate(from, by), "the outcome is null");
      if (delayNanos > 0) {
        sleep();
      }
      return found instanceof Outcome.Reached<S> reached ? priced(from, by, reached, costs) : found;
    } catch (Throwable e) {
      throw Blame.failed("evaluating " + Blame.edge(from, by), e);
    }
  }

  void close() {
    try {
      if (evaluator instanceof AutoCloseable closeable) {
        closeable.close();
      }
    } catch (Exception e) {
      Log.warn("closing an evaluator failed: " + e, e);
    }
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

  private Outcome<S> priced(S from, A by, Outcome.Reached<S> reached, CostFunction<S, A> costs) {
    double base = reached.cost();
    if (!(base >= 0)) {
      throw new ArithmeticException("its cost is " + base + ", but must be 0 or more");
    }
    if (base == Double.POSITIVE_INFINITY) {
      return Outcome.blocked();
    }
    double cost = costs.cost(from, by, reached.state(), base);
    if (cost == base) {
      return reached;
    }
    if (Double.isNaN(cost) || Costs.below(cost, base)) {
      throw new ArithmeticException(
          "the cost function gave " + cost + ", but must give at least the base cost " + base);
    }
    return Double.isInfinite(cost) ? Outcome.blocked() : Outcome.reached(reached.state(), cost);
  }

  /** Thread.sleep would round to whole milliseconds. */
  private void sleep() throws InterruptedException {
    long end = System.nanoTime() + delayNanos;
    for (long left = delayNanos; left > 0; left = end - System.nanoTime()) {
      LockSupport.parkNanos(left);
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
    }
  }
}
