package dev.edgewise.engine.internal.evaluation;

import dev.edgewise.api.CostFunction;
import org.jspecify.annotations.Nullable;

/**
 * An edge that a stage of the search wants evaluated.
 *
 * @param state where the edge begins
 * @param action what is done there
 * @param costs what turns its base cost into its final cost
 * @param origin what a planner knows of it; null if it is a smoother's, and so in no graph
 * @param <S> the state type
 * @param <A> the action type
 */
public record Request<S, A>(S state, A action, CostFunction<S, A> costs, @Nullable Origin origin) {

  /**
   * A planner's edge.
   *
   * @param edge its number in the graph
   * @param actionIndex its place among the edges of its state
   * @param graphNumber which of a refiner's graphs that is, from 1; 0 without a refiner
   * @param isBackward whether the search runs from the goal
   * @param isCheap whether the domain declares it cheap
   * @param isSpeculative whether the planner may never need it
   * @param isRepeat whether the planner has had it evaluated before, and wants that done again
   */
  public record Origin(
      int edge,
      int actionIndex,
      int graphNumber,
      boolean isBackward,
      boolean isCheap,
      boolean isSpeculative,
      boolean isRepeat) {}

  public boolean isSpeculative() {
    return origin != null && origin.isSpeculative;
  }

  boolean isBackward() {
    return origin != null && origin.isBackward;
  }
}
