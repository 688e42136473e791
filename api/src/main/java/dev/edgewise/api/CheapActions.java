package dev.edgewise.api;

/**
 * Tells which edges take less time to evaluate than waking a thread does: a few microseconds. The
 * search evaluates those in place.
 *
 * @param <S> the state type
 * @param <A> the action type
 */
@FunctionalInterface
public interface CheapActions<S, A> {

  /**
   * Whether this edge is cheap. Called by the search's owner. A wrong answer costs time, never
   * correctness: the search stands still while a cheap edge is evaluated.
   */
  boolean isCheap(S state, A action);
}
