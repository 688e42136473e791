package dev.edgewise.bench.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewise.api.Status;
import dev.edgewise.api.StopReason;
import dev.edgewise.bench.internal.Configuration;
import dev.edgewise.bench.internal.ScoredRuns;
import dev.edgewise.bench.internal.Trial;
import dev.edgewise.bench.internal.problems.Known;
import dev.edgewise.bench.internal.problems.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

/** The report's figures, against values worked out apart from it. */
class StatisticsTest {
  private static final Configuration FAST = new Configuration("aepase", 4);
  private static final Configuration SLOW = new Configuration("arastar", 1);

  /**
   * Two problems with the optimum 10: one where FAST is twice as fast, one where it is 10 times.
   */
  private final Group group =
      new Group(
          "",
          List.of(
              problem(trial(SLOW, 2, 20, 4, 10), trial(FAST, 1, 12.5, 2, 10)),
              problem(trial(SLOW, 100, 10), trial(FAST, 10, 10))));

  private static ScoredRuns problem(Trial... trials) {
    Known known =
        new Known(OptionalDouble.of(10), 0, OptionalDouble.empty(), OptionalDouble.empty());
    return new ScoredRuns(
        new Row("p", "", Map.of(), known, Optional.empty()), "", List.of(trials), Optional.empty());
  }

  private static Trial trial(Configuration who, double... timesAndCosts) {
    List<Trial.Step> steps = new ArrayList<>();
    for (int index = 0; index < timesAndCosts.length; index += 2) {
      steps.add(
          new Trial.Step(timesAndCosts[index], timesAndCosts[index + 1], OptionalDouble.empty()));
    }
    return new Trial(
        who,
        Status.OPTIMAL,
        StopReason.FINISHED,
        steps,
        OptionalDouble.of(1),
        null,
        true,
        Optional.empty());
  }

  @Test
  void theIntervalIsStudentsAndMissingValuesShow() {
    List<OptionalDouble> values =
        List.of(
            OptionalDouble.of(10),
            OptionalDouble.of(12),
            OptionalDouble.empty(),
            OptionalDouble.of(14));

    // t(0.975, 2) = 4.303, and the standard error is 2 / √3.
    assertThat(Mean.of(values).withInterval()).isEqualTo("12.0 ± 5.0 [over 3 of 4]");
  }

  @Test
  void speedUpsAreAveragedPerProblem() {
    assertThat(group.speedUp(FAST, SLOW, Measure.T_OPT).value()).isEqualTo(6);
    assertThat(group.mean(FAST, Measure.FIRST_RATIO).value()).isEqualTo(0.9);
  }

  @Test
  void aRunCountsZeroUntilItsFirstPath() {
    Curve curve = Curve.of(group, SLOW);

    assertThat(curve.times()).containsExactly(2.0, 4.0, 100.0);
    assertThat(curve.ratios()).containsExactly(0.25, 0.5, 1.0);
    assertThat(curve.timeToReach(0.5)).isEqualTo(4);
    assertThat(curve.timeToReach(0.6)).isEqualTo(100);
  }
}
