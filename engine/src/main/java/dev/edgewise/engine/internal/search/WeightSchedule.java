package dev.edgewise.engine.internal.search;

import dev.edgewise.spi.planner.SearchGraph;
import java.util.Optional;
import java.util.OptionalDouble;

/** The heuristic weights of a search's iterations. */
public interface WeightSchedule {

  /** The weight of the first iteration. */
  double first();

  /** The weight of the next iteration, or empty to end the search. */
  OptionalDouble next(Iteration ended);

  /** What chooses the weight in place of {@link #first()} until there is a path, if anything. */
  default Optional<FirstPathWeight> untilFirstPath(SearchGraph graph) {
    return Optional.empty();
  }

  /** Whether the user chose these weights, so that a planner must keep to them. */
  default boolean isPrescribed() {
    return true;
  }

  /** The first iteration of this schedule, and no other. */
  default WeightSchedule firstOnly() {
    WeightSchedule whole = this;
    return new WeightSchedule() {
      @Override
      public double first() {
        return whole.first();
      }

      @Override
      public Optional<FirstPathWeight> untilFirstPath(SearchGraph graph) {
        return whole.untilFirstPath(graph);
      }

      @Override
      public OptionalDouble next(Iteration ended) {
        return OptionalDouble.empty();
      }
    };
  }

  /** One iteration at this weight. */
  static WeightSchedule once(double weight) {
    return new FixedSchedule(weight, weight).firstOnly();
  }
}
