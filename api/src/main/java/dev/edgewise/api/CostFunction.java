package dev.edgewise.api;

/**
 * Turns the base cost of an edge into the cost that the search minimises.
 *
 * @param <S> the state type
 * @param <A> the action type
 */
@FunctionalInterface
public interface CostFunction<S, A> {

  /**
   * Gives the cost of an edge that is not blocked. It must be finite and at least {@code baseCost},
   * so that every heuristic stays valid with every cost; less ends the search with an error. The
   * search takes an infinite cost for blocked.
   *
   * <p>Called on many worker threads at once, right after the evaluation, so it may be slow. It
   * must be thread-safe and depend on the arguments alone.
   */
  double cost(S from, A action, S to, double baseCost);

  /**
   * Gives a lower bound of {@link #cost} for an edge that is not yet evaluated, whose base cost is
   * at least {@code baseEstimate}. The closer it is, the fewer edges a lazy planner evaluates.
   *
   * <p>Called by the search's owner while workers call {@code cost}, so it must be quick and
   * thread-safe.
   */
  default double estimate(S from, A action, S to, double baseEstimate) {
    return baseEstimate;
  }
}
