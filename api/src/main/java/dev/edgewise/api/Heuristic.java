package dev.edgewise.api;

/**
 * A quick estimate of the base cost that remains. As a plug-in, a heuristic may also implement
 * {@link PairwiseHeuristic}.
 *
 * @param <S> the state type
 */
@FunctionalInterface
public interface Heuristic<S> {

  /**
   * Estimates the base cost from {@code state} to the <em>nearest</em> goal state.
   *
   * <p>It must be consistent: zero at every goal, and never falling along an edge by more than that
   * edge costs. The search tests this on each edge that it evaluates; after a violation it warns,
   * goes on, and claims no bound. Infinity says that no goal can be reached from here, and a
   * negative value counts as zero.
   *
   * <p>Called by the search's owner, once per state.
   */
  double toGoal(S state);
}
