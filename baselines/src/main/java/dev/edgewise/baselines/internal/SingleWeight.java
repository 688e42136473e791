package dev.edgewise.baselines.internal;

import dev.edgewise.engine.internal.search.WeightSchedule;
import dev.edgewise.spi.Option;

/** The weight of a planner that searches once. */
record SingleWeight(
    @Option(
            help = "The weight of a planner that searches once",
            label = "W",
            defaultValue = "1",
            min = 1,
            max = 1e12)
        double w) {

  WeightSchedule schedule() {
    return WeightSchedule.once(w);
  }
}
