package dev.edgewise.api;

/**
 * A quick estimate of the base cost between any two states. With it the search can tell that one
 * state cannot shorten the way to another, and work on both at once. Without it the search is just
 * as right, but keeps fewer threads busy.
 *
 * @param <S> the state type
 */
@FunctionalInterface
public interface PairwiseHeuristic<S> {

  /**
   * Estimates the base cost from one state to another.
   *
   * <p>It must be forward-backward consistent: never above the cost of the cheapest path between
   * the two, and obeying the triangle inequality. Any distance that edges cannot undercut will do.
   *
   * <p>Called by the search's owner, very often.
   */
  double between(S from, S to);
}
