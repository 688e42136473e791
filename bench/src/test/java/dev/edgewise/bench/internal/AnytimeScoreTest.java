package dev.edgewise.bench.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgewise.api.Statistics;
import dev.edgewise.api.Status;
import dev.edgewise.api.StopReason;
import dev.edgewise.bench.internal.problems.Known;
import dev.edgewise.bench.internal.problems.Row;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

/** The anytime score and the first ratio, against values worked out apart from them. */
class AnytimeScoreTest {

  @Test
  void theBudgetsRunOnALogScaleFromTheEarliestPathToTheEarliestEnd() {
    // From 1 ms to 1000 ms, the budget number i is 10^(i / 13) ms.
    Trial early = run(5000, 1, 20, 11, 12.5, 2000, 10);
    Trial late = run(1000, 101, 10);
    ScoredRuns runs = withOptimum(10, early, late);

    assertThat(runs.anytimeScore(early)).hasValueCloseTo((14 * 0.5 + 26 * 0.8) / 40, within(1e-12));
    assertThat(runs.anytimeScore(late)).hasValueCloseTo(13 / 40.0, within(1e-12));
    assertThat(runs.firstRatio(early)).hasValue(0.5);
    assertThat(runs.firstRatio(late)).hasValue(1);
  }

  @Test
  void aRunThatEndsBeforeAnyPathScoresZeroAndLeavesTheBudgetsAlone() {
    Trial failed = run(0.5);
    Trial solved = run(1000, 1, 20, 11, 10);
    ScoredRuns runs = withOptimum(10, failed, solved);

    assertThat(runs.anytimeScore(failed)).hasValue(0);
    assertThat(runs.firstRatio(failed)).isEmpty();
    assertThat(runs.anytimeScore(solved)).hasValueCloseTo((14 * 0.5 + 26) / 40, within(1e-12));
  }

  @Test
  void aPathOfNoCostAtTimeZeroScoresOne() {
    Trial atOnce = run(0, 0, 0);

    assertThat(withOptimum(0, atOnce).anytimeScore(atOnce)).hasValue(1);
  }

  @Test
  void noPathScoresZeroUnlessThereIsNone() {
    Trial unsolved = run(100);

    assertThat(withOptimum(10, unsolved).anytimeScore(unsolved)).hasValue(0);
    assertThat(withOptimum(Double.POSITIVE_INFINITY, unsolved).anytimeScore(unsolved)).isEmpty();
  }

  private static ScoredRuns withOptimum(double optimum, Trial... trials) {
    Known known =
        new Known(OptionalDouble.of(optimum), 0, OptionalDouble.empty(), OptionalDouble.empty());
    return new ScoredRuns(
        new Row("p", "", Map.of(), known, Optional.empty()), "", List.of(trials), Optional.empty());
  }

  private static Trial run(double endMillis, double... timesAndCosts) {
    List<Trial.Step> steps = new ArrayList<>();
    for (int index = 0; index < timesAndCosts.length; index += 2) {
      steps.add(
          new Trial.Step(timesAndCosts[index], timesAndCosts[index + 1], OptionalDouble.empty()));
    }
    Statistics onlyElapsed =
        (Statistics)
            Proxy.newProxyInstance(
                Statistics.class.getClassLoader(),
                new Class<?>[] {Statistics.class},
                (proxy, method, arguments) -> Duration.ofNanos(Math.round(endMillis * 1e6)));
    return new Trial(
        new Configuration("any", 1),
        steps.isEmpty() ? Status.UNKNOWN : Status.FEASIBLE,
        StopReason.DEADLINE,
        steps,
        OptionalDouble.empty(),
        onlyElapsed,
        true,
        Optional.empty());
  }
}
