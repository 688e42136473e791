package dev.edgewise.it.engine;

import dev.edgewise.api.SearchOptions;
import dev.edgewise.engine.internal.planners.AnytimeEdgePlanner;
import dev.edgewise.engine.internal.planners.IndependenceOptions;
import dev.edgewise.engine.internal.planners.ScheduleOptions;
import dev.edgewise.spi.planner.Planner;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Generated settings of {@code aepase}. */
record Weights(double first, double step, Optional<Double> epsilon) {

  static Arbitrary<Weights> any() {
    return Combinators.combine(
            Arbitraries.of(1.0, 1.2, 2.0, 3.0, 50.0),
            Arbitraries.of(0.5, 0.1, 0.7, 100.0),
            Arbitraries.of(1.0, 1.5, 10.0).optional(0.3))
        .as(Weights::new);
  }

  double promiseAt(double weight) {
    return weight == 1 ? 1 : Math.max(weight, epsilon.orElse(weight));
  }

  Planner planner() {
    return new AnytimeEdgePlanner(
        new ScheduleOptions(first, step), new IndependenceOptions(epsilon));
  }

  SearchOptions options() {
    SearchOptions options = SearchOptions.defaults().withWeights(first, step);
    return epsilon.map(options::withEpsilon).orElse(options);
  }
}
