package dev.edgewise.api;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A path from the start to a goal, every edge of which was evaluated. Immutable. Only Edgewise
 * implements this interface, which may gain methods.
 *
 * @param <S> the state type
 * @param <A> the action type
 */
public interface Solution<S, A> {

  /** The states from the start to the goal: at least one. */
  List<S> states();

  /** The action taken in each state but the last. */
  List<A> actions();

  /** The sum of the edges' costs. */
  double cost();

  /**
   * A proof that the cost is at most this many times the optimum. Empty if nothing is proved yet,
   * or the heuristic was caught overestimating. If there is a {@link #scope()}, the optimum is that
   * graph's.
   */
  OptionalDouble bound();

  /**
   * The graph of which the bound speaks, if paths need not keep to it: when the problem has a
   * {@link Refiner} or a {@link Smoother}. A finer graph or a smoothed path may undercut that
   * optimum.
   */
  default Optional<String> scope() {
    return Optional.empty();
  }

  /** The heuristic weight of the last iteration to have ended, if any, when this was published. */
  OptionalDouble weight();

  /** How long the search had run. */
  Duration elapsed();

  /** How many evaluations the search had started. */
  long evaluations();
}
