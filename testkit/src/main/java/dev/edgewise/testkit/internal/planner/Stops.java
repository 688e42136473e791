package dev.edgewise.testkit.internal.planner;

import static dev.edgewise.testkit.internal.Checks.atMost;
import static dev.edgewise.testkit.internal.Checks.require;

import dev.edgewise.api.Limits;
import dev.edgewise.api.Result;
import dev.edgewise.api.Solution;
import dev.edgewise.api.Statistics;
import java.time.Duration;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Makes limits that soon stop a search, and checks that it stopped for the reason it gives. */
final class Stops {
  /** Never used up, but a search that has a budget goes on to finer graphs. */
  static final Duration AMPLE = Duration.ofHours(1);

  private Stops() {}

  /** One limit or two, a little beyond the work so far, if there was any. */
  static Limits soon(int choice, @Nullable Statistics soFar) {
    Limits limits = choice % 2 == 0 ? Limits.none() : Limits.of(AMPLE);
    return add(choice % 7 == 6 ? add(limits, choice / 7, soFar) : limits, choice, soFar);
  }

  private static Limits add(Limits limits, int choice, @Nullable Statistics soFar) {
    return switch (choice % 5) {
      case 0 -> limits.withMaxEvaluations((soFar == null ? 0 : soFar.evaluations()) + choice % 11);
      case 1 -> limits.withTime(Duration.ofNanos(choice * 1000L));
      case 2 ->
          limits.withMaxStates((soFar == null ? 1 : Math.max(1, soFar.states())) + choice % 9);
      case 3 -> limits.withMaxExpansions((soFar == null ? 0 : soFar.expansions()) + choice % 13);
      default -> limits.withBound(1 + choice / 100.0);
    };
  }

  /** Whether the time can run out. */
  static boolean hasDeadline(Limits limits) {
    return limits.time().filter(time -> !time.equals(AMPLE)).isPresent();
  }

  static void check(Result<?, ?> result, Limits limits) {
    Statistics counts = result.statistics();
    boolean justified =
        switch (result.stoppedBy()) {
          case FINISHED -> true;
          case DEADLINE -> hasDeadline(limits);
          case BOUND ->
              limits.bound().isPresent()
                  && result.best().map(Solution::bound).stream()
                      .flatMapToDouble(bound -> bound.stream())
                      .anyMatch(bound -> atMost(bound, limits.bound().getAsDouble()));
          case STATE_LIMIT -> reaches(counts.states(), limits.maxStates());
          case EVALUATION_LIMIT -> reaches(counts.evaluations(), limits.maxEvaluations());
          case EXPANSION_LIMIT -> reaches(counts.expansions(), limits.maxExpansions());
          case CANCELLED, ERROR -> false;
        };
    require(
        justified,
        "the search is stopped by %s, which it has not reached: %s, with the bound %s, under %s",
        result.stoppedBy(),
        counts,
        result.best().map(Solution::bound),
        describe(limits));
  }

  private static boolean reaches(long count, OptionalLong limit) {
    return limit.isPresent() && count >= limit.getAsLong();
  }

  private static String describe(Limits limits) {
    return "time %s, bound %s, states %s, evaluations %s, expansions %s"
        .formatted(
            limits.time(),
            limits.bound(),
            limits.maxStates(),
            limits.maxEvaluations(),
            limits.maxExpansions());
  }
}
