package dev.edgewise.engine.internal.search;

import dev.edgewise.engine.internal.graph.Costs;
import java.util.OptionalDouble;

/**
 * The paper's schedule: from {@code first} down by {@code step}, ending at exactly 1. Weights that
 * would expand nothing are stepped over by arithmetic, however many there are.
 *
 * @param first w₀
 * @param step Δw
 */
public record FixedSchedule(double first, double step) implements WeightSchedule {

  @Override
  public OptionalDouble next(Iteration ended) {
    double current = ended.weight();
    double useful = ended.usefulWeight();
    double steps =
        Math.max(Math.rint((first - current) / step) + 1, Math.ceil((first - useful) / step));
    double weight = first - steps * step;
    // A step too small for a double to show must still lower the weight.
    if (!(weight < current) || Double.isInfinite(steps)) {
      weight = Math.min(useful, Math.nextDown(current));
    }
    return OptionalDouble.of(Costs.below(1, weight) ? weight : 1);
  }
}
