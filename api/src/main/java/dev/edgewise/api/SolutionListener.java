package dev.edgewise.api;

/**
 * Hears of each better path: when the iteration that found it ends, or the search stops.
 *
 * @param <S> the state type
 * @param <A> the action type
 */
@FunctionalInterface
public interface SolutionListener<S, A> {

  /**
   * Receives a path that is cheaper than all before it.
   *
   * <p>Called in order and one at a time, on a thread that neither searches nor evaluates, so it
   * may be slow. After a deadline or a cancel, calls that are still due may come after the result.
   * Whatever it throws is logged and named in the result's warnings, and the search goes on.
   */
  void onSolution(Solution<S, A> solution);
}
