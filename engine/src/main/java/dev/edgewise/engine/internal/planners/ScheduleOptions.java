package dev.edgewise.engine.internal.planners;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.engine.internal.search.FixedSchedule;
import dev.edgewise.engine.internal.search.WeightSchedule;
import dev.edgewise.spi.Option;

/**
 * The weights of an anytime planner.
 *
 * @param w0 the first weight
 * @param dw the step between weights
 */
public record ScheduleOptions(
    @Option(
            help = "The first heuristic weight",
            label = "W",
            defaultValue = "50",
            min = 1,
            max = 1e12)
        double w0,
    @Option(help = "How far each iteration lowers the weight", label = "W", defaultValue = "0.5")
        double dw) {

  public ScheduleOptions {
    if (dw <= 0) {
      throw new InvalidInputException("--dw must be above 0, but is " + dw);
    }
  }

  /** A schedule for one search. */
  public WeightSchedule newSchedule() {
    return new FixedSchedule(w0, dw);
  }
}
