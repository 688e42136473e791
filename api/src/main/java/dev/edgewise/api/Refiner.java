package dev.edgewise.api;

/**
 * Makes a problem a sequence of ever finer samples of its space, such as roadmaps.
 *
 * <p>A search goes on to the next graph if this one has no path, or if it has a time budget to use
 * and no bound to stop at. It keeps its best path and every evaluated edge, so actions need {@code
 * equals} and {@code hashCode} too. Bounds then speak of the {@linkplain Result#scope() current
 * graph}, and the lack of a path proves nothing.
 *
 * @param <S> the state type
 * @param <A> the action type
 */
@FunctionalInterface
public interface Refiner<S, A> {

  /** Begins the sequence for one search. Called on workers, at once for different searches. */
  Refinement<S, A> begin();
}
