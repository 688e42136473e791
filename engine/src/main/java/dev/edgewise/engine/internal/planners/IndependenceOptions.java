package dev.edgewise.engine.internal.planners;

import dev.edgewise.spi.Option;
import java.util.Optional;

/**
 * The slack of the independence check.
 *
 * @param epsilon ε; if empty, the weight
 */
public record IndependenceOptions(
    @Option(
            help = "Slack of the independence check: more keeps more threads busy (default: w)",
            label = "E",
            min = 1)
        Optional<Double> epsilon) {

  /** ε for an iteration at this weight. */
  public double at(double weight) {
    return epsilon.orElse(weight);
  }

  /** The same within a schedule, whose iteration at weight 1 is the proof and so has no slack. */
  public double inSchedule(double weight) {
    return weight == 1 ? 1 : at(weight);
  }
}
