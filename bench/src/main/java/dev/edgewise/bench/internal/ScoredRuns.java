package dev.edgewise.bench.internal;

import dev.edgewise.api.Status;
import dev.edgewise.bench.internal.output.Words;
import dev.edgewise.bench.internal.problems.Row;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All runs on one problem, and the optimum that they are scored against.
 *
 * @param row the problem
 * @param group the cost function's name: the report compares only within one
 * @param trials the runs; none if the problem is invalid
 * @param invalid why the problem could not be loaded
 */
public record ScoredRuns(Row row, String group, List<Trial> trials, Optional<String> invalid) {
  private static final double ROUNDING = 1e-9;

  /** At how many budgets the anytime score looks. */
  public static final int BUDGETS = 40;

  /** A nanosecond, since a log scale cannot begin at 0. */
  private static final double LEAST_MILLIS = 1e-6;

  /** Where the optimum comes from. */
  public enum Source {
    GIVEN,
    PROVED,
    BEST_FOUND,
    UNKNOWN
  }

  public Source source() {
    if (row.known().optimal().isPresent()) {
      return Source.GIVEN;
    }
    return proved().isPresent()
        ? Source.PROVED
        : bestFound().isPresent() ? Source.BEST_FOUND : Source.UNKNOWN;
  }

  /** Infinite if there is no path. */
  public OptionalDouble optimal() {
    return switch (source()) {
      case GIVEN -> row.known().optimal();
      case PROVED -> proved();
      case BEST_FOUND, UNKNOWN -> bestFound();
    };
  }

  /** Optimum / cost: 1 for an optimal path. */
  public double ratio(double cost) {
    return isOptimal(cost) ? 1 : Math.min(1, optimal().orElse(cost) / cost);
  }

  /** Optimum / cost of a run's first path. */
  public OptionalDouble firstRatio(Trial trial) {
    return trial.steps().stream().mapToDouble(step -> ratio(step.cost())).findFirst();
  }

  /**
   * The mean of optimum / cost over the {@link #budgets}, counting 0 where the run had no path yet.
   * Empty if the problem is known to have no path.
   */
  public OptionalDouble anytimeScore(Trial trial) {
    if (hasNoPath()) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        budgets().flatMap(millis -> trial.costAt(millis).stream()).map(this::ratio).sum()
            / BUDGETS);
  }

  /** Whether the file says, or a run proved, that there is no path. */
  public boolean hasNoPath() {
    return Double.isInfinite(optimal().orElse(0));
  }

  /** The time at which a run first had an optimal path. */
  public OptionalDouble optMillis(Trial trial) {
    return trial.steps().stream()
        .filter(step -> isOptimal(step.cost()))
        .mapToDouble(Trial.Step::millis)
        .findFirst();
  }

  /** The least time in which a planner without estimates could prove the optimum. */
  public OptionalDouble limitMillis(Trial trial) {
    double evaluation = Words.millis(trial.work().meanEvaluationTime());
    return row.known().limit(trial.configuration().threads()).stream()
        .map(count -> count * evaluation)
        .findAny();
  }

  /** A sentence for each run that claims what cannot be. */
  public List<String> contradictions() {
    return trials.stream()
        .flatMap(trial -> contradiction(trial).map(what -> about(trial, what)).stream())
        .toList();
  }

  /** A sentence for each run in which a plug-in failed. */
  public List<String> failures() {
    return trials.stream()
        .flatMap(trial -> trial.failure().map(what -> about(trial, what)).stream())
        .toList();
  }

  /**
   * Times that are spaced evenly on a log scale, from the earliest first path of any run to the
   * earliest end. A run that ended before anyone had a path would leave no range, so it is skipped.
   */
  private DoubleStream budgets() {
    OptionalDouble firstPath =
        trials.stream().flatMapToDouble(trial -> trial.initMillis().stream()).min();
    if (firstPath.isEmpty()) {
      return DoubleStream.empty();
    }
    double from = Math.max(LEAST_MILLIS, firstPath.getAsDouble());
    double to =
        trials.stream().mapToDouble(Trial::endMillis).filter(end -> end >= from).min().orElse(from);
    return IntStream.range(0, BUDGETS)
        .mapToDouble(index -> from * Math.pow(to / from, index / (BUDGETS - 1.0)));
  }

  private String about(Trial trial, String what) {
    return row.name() + ", " + trial.configuration() + ": " + what;
  }

  private Optional<String> contradiction(Trial trial) {
    if (!trial.absolute()) {
      return Optional.empty();
    }
    double optimum = optimal().orElse(Double.POSITIVE_INFINITY);
    double slack = Double.isFinite(optimum) ? row.known().tolerance() + ROUNDING * optimum : 0;
    if (trial.status() == Status.NO_PATH && Double.isFinite(optimum)) {
      return Optional.of("it claims that there is no path, but the optimum is " + optimum);
    }
    double cost = trial.cost().orElse(Double.POSITIVE_INFINITY);
    if (cost < optimum - slack) {
      return Optional.of("its cost " + cost + " is below the optimum " + optimum);
    }
    return Stream.concat(trial.steps().stream(), Stream.of(new Trial.Step(0, cost, trial.bound())))
        .filter(step -> step.bound().isPresent())
        .filter(step -> step.cost() > step.bound().getAsDouble() * (optimum + slack))
        .findFirst()
        .map(
            step ->
                "it claims a bound of %s for the cost %s, but the optimum is %s"
                    .formatted(step.bound().getAsDouble(), step.cost(), optimum));
  }

  /** A file's optimum is rounded, so a cost within its tolerance must also be the best seen. */
  private boolean isOptimal(double cost) {
    return cost <= (optimal().orElse(0) + row.known().tolerance()) * (1 + ROUNDING)
        && cost <= bestFound().orElse(cost) * (1 + ROUNDING);
  }

  private OptionalDouble proved() {
    return trials.stream()
        .filter(Trial::absolute)
        .filter(trial -> trial.status() == Status.OPTIMAL || trial.status() == Status.NO_PATH)
        .mapToDouble(trial -> trial.cost().orElse(Double.POSITIVE_INFINITY))
        .min();
  }

  private OptionalDouble bestFound() {
    return trials.stream().flatMapToDouble(trial -> trial.cost().stream()).min();
  }
}
