package dev.edgewise.engine.internal.loop;

import dev.edgewise.api.Problem;
import dev.edgewise.spi.planner.Planner;
import java.time.Duration;
import java.util.Optional;

/**
 * What to search, and with what.
 *
 * @param problem the graph, start and goal
 * @param planner the algorithm
 * @param evaluationsAtOnce the most that may be under way
 * @param delay the sleep added to each evaluation
 * @param <S> the state type
 * @param <A> the action type
 */
public record Job<S, A>(
    Problem<S, A> problem, Planner planner, int evaluationsAtOnce, Optional<Duration> delay) {

  /** A delay makes every edge slow, and an asynchronous evaluator must see them all. */
  boolean mayEvaluateInPlace() {
    return delay.isEmpty() && problem.asyncActions().isEmpty();
  }

  /** Whether an edge may be asked for outside the graph that has its outcome. */
  boolean outlivesOneGraph() {
    return problem.refiner().isPresent() || problem.smoother().isPresent();
  }
}
