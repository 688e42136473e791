package dev.edgewise.api;

/**
 * A quick, optimistic guess at an evaluation. Lazy planners search on these guesses, and evaluate
 * only the edges that a good path uses.
 *
 * @param <S> the state type
 * @param <A> the action type
 */
@FunctionalInterface
public interface EdgeEstimator<S, A> {

  /**
   * Gives the state that the action reaches unless it is blocked, with at most its base cost; or
   * {@link Outcome#blocked()} if it surely is blocked. If an evaluation shows an estimate to be too
   * high or its state wrong, the search warns, goes on, and claims no bound.
   *
   * <p>Called by the search's owner, at most once per edge.
   */
  Outcome<S> estimate(S state, A action);
}
