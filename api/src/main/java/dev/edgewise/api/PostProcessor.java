package dev.edgewise.api;

import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Turns a result's path into what its user needs next, such as dense poses for a controller. Unlike
 * a {@link Smoother} it changes neither the path nor its cost, and the search does not check what
 * it gives. A domain or an action set may implement it.
 *
 * <p>It runs when {@link Result#processed} is first called, on that caller's thread. So that both
 * fit into a time budget, a search that has a path stops when a tenth of the budget is left.
 *
 * @param <S> the state type
 * @param <A> the action type
 * @param <T> what it gives: an immutable value
 */
@FunctionalInterface
public interface PostProcessor<S, A, T> {
  /**
   * Processes a path from the start to a goal. It may be called from many threads at once.
   *
   * @param problem the one that was searched, for its cost function and other parts
   * @param outOfTime to be asked often; once it is true, give the plainest right answer at once. It
   *     turns true a little before the end of a tenth of the time budget or 100 ms, whichever is
   *     more, or of what the search left over, if that is less. Without a time budget it is never
   *     true
   */
  T process(Problem<S, A> problem, List<S> states, List<A> actions, BooleanSupplier outOfTime);
}
