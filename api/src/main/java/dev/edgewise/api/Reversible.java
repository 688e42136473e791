package dev.edgewise.api;

/**
 * Lets a search run from the goal, which pays if that is the cramped end. Every edge must be free
 * in both directions or in neither, at one base cost. Callers still get paths from the start.
 *
 * <p>It takes effect only with a {@link PairwiseHeuristic}, which then guides the search to the
 * start. The methods may be called from any thread at once.
 *
 * @param <S> the state type
 * @param <A> the action type
 */
public interface Reversible<S, A> {

  /**
   * The one goal state. If it is no goal of the problem, the search ends with an error. If the
   * search meets another goal, it warns and claims no bound. A refiner's graphs may have
   * {@linkplain Refinement#goals() several goals} instead, and this is then any one goal.
   */
  S goal();

  /** The action that leads back from {@code to} to {@code from}. */
  A reverse(S from, A action, S to);
}
