package dev.edgewise.engine.internal.search;

import java.util.OptionalDouble;

/** The heuristic weights of a search's iterations. */
public interface WeightSchedule {

  /** The weight of the first iteration. */
  double first();

  /**
   * The weight of the next iteration, or empty to end the search.
   *
   * @param current the weight of the iteration that has ended
   * @param useful the highest weight at which an iteration would expand anything; may be infinite
   * @param bound the factor within which the path is proved; may be infinite
   */
  OptionalDouble next(double current, double useful, double bound);

  /** Whether the user chose these weights, so that a planner must keep to them. */
  default boolean isPrescribed() {
    return true;
  }

  /** One iteration at this weight. */
  static WeightSchedule once(double weight) {
    return new WeightSchedule() {
      @Override
      public double first() {
        return weight;
      }

      @Override
      public OptionalDouble next(double current, double useful, double bound) {
        return OptionalDouble.empty();
      }
    };
  }
}
