package dev.edgewise.testkit.internal.planner;

import dev.edgewise.api.SearchOptions;
import dev.edgewise.engine.Catalog;
import dev.edgewise.engine.OptionInfo;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/**
 * Generated values for the options that planners have in common.
 *
 * @param first the first weight, or the only one
 * @param step between weights
 * @param epsilon the slack, if set
 * @param adaptive whether a planner with a schedule ignores the first two
 */
public record Weights(double first, double step, Optional<Double> epsilon, boolean adaptive) {

  public static Arbitrary<Weights> any() {
    return Combinators.combine(
            Arbitraries.of(1.0, 1.2, 2.0, 3.0, 50.0),
            Arbitraries.of(0.5, 0.1, 0.7, 100.0),
            Arbitraries.of(1.0, 1.5, 10.0).optional(0.3),
            Arbitraries.of(false, false, true))
        .as(Weights::new);
  }

  /** The factor that P1 allows. */
  public double promiseAt(double weight) {
    return Math.max(weight, epsilon.orElse(weight));
  }

  /** Sets those of them that an installed planner knows and {@code options} leaves open. */
  public SearchOptions fill(SearchOptions options, Catalog catalog) {
    Map<String, Object> values =
        new HashMap<>(
            Map.of(
                "w0", first, "w", first, "dw", step, "schedule", adaptive ? "adaptive" : "fixed"));
    epsilon.ifPresent(slack -> values.put("epsilon", slack));
    SearchOptions filled = options;
    for (OptionInfo known : catalog.plannerOptions()) {
      Object value = values.get(known.name());
      if (value != null && !options.plannerOptions().containsKey(known.name())) {
        filled = filled.withPlannerOption(known.name(), value.toString());
      }
    }
    return filled;
  }
}
