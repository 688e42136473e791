package dev.edgewise.bench.internal;

import dev.edgewise.api.Result;
import dev.edgewise.api.Solution;
import dev.edgewise.api.Statistics;
import dev.edgewise.api.Status;
import dev.edgewise.api.StopReason;
import dev.edgewise.bench.internal.output.Words;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One timed run, without its paths.
 *
 * @param configuration the planner and its threads
 * @param status what it found
 * @param stoppedBy why it stopped
 * @param steps its solutions, in order
 * @param bound its last bound
 * @param work its counts and its time
 * @param absolute whether its bounds speak of the whole problem, and not of one graph in it
 * @param failure what stopped it, if a plug-in failed
 */
public record Trial(
    Configuration configuration,
    Status status,
    StopReason stoppedBy,
    List<Step> steps,
    OptionalDouble bound,
    Statistics work,
    boolean absolute,
    Optional<String> failure) {

  /**
   * A solution.
   *
   * @param millis when it was published
   * @param cost its cost
   * @param bound what was claimed for it then
   */
  public record Step(double millis, double cost, OptionalDouble bound) {}

  static Trial of(String planner, Result<?, ?> result) {
    return new Trial(
        new Configuration(planner, result.statistics().threads()),
        result.status(),
        result.stoppedBy(),
        result.solutions().stream()
            .map(one -> new Step(Words.millis(one.elapsed()), one.cost(), one.bound()))
            .toList(),
        result.best().map(Solution::bound).orElse(OptionalDouble.empty()),
        result.statistics(),
        result.scope().isEmpty(),
        result.failure().map(Throwable::getMessage));
  }

  public OptionalDouble cost() {
    return steps.stream().mapToDouble(Step::cost).min();
  }

  /** The time of the first path. */
  public OptionalDouble initMillis() {
    return steps.stream().mapToDouble(Step::millis).findFirst();
  }

  /** The cost of the best path that it had at that time. */
  OptionalDouble costAt(double millis) {
    return steps.stream().filter(step -> step.millis() <= millis).mapToDouble(Step::cost).min();
  }

  /** The time at which it ended, for whatever reason. */
  double endMillis() {
    return Words.millis(work.elapsed());
  }

  /** The time at which it ended by itself; empty if it was cut off. */
  public OptionalDouble termMillis() {
    return stoppedBy == StopReason.FINISHED || stoppedBy == StopReason.BOUND
        ? OptionalDouble.of(endMillis())
        : OptionalDouble.empty();
  }
}
