package dev.edgewise.api;

import java.util.List;
import java.util.Optional;

/**
 * Proposes shortcuts to a finished path. The search evaluates each proposal, and takes it if it
 * reaches a goal for less, so a smoother cannot make a path wrong. Actions need {@code equals} and
 * {@code hashCode}, so that an edge which stays is not evaluated again.
 *
 * @param <S> the state type
 * @param <A> the action type
 */
@FunctionalInterface
public interface Smoother<S, A> {

  /**
   * Gives the actions of a whole path from the start that may be cheaper, or empty to finish.
   * Called by the search's owner, at once for different searches.
   *
   * @param path the states of the best so far
   * @param attempt how many proposals came before for this path, taken or not
   */
  Optional<List<A>> propose(List<S> path, int attempt);
}
