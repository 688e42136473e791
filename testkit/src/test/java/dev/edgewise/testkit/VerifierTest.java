package dev.edgewise.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewise.api.Outcome;
import dev.edgewise.api.Problem;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.testing.Warnings;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The checks of a problem that is made of lambdas. */
class VerifierTest {
  private static final Problem<Integer, Integer> LINE =
      Problem.<Integer, Integer>of(
              0,
              n -> n < 20 ? List.of(1, 2) : List.of(),
              (n, hop) -> Outcome.reached(n + hop, hop * hop),
              n -> n >= 20)
          .withHeuristic(n -> 20 - n);

  private static List<Verdict> verify(Problem<Integer, Integer> problem) {
    try (Edgewise edgewise = Edgewise.builder().threads(8).build()) {
      return Verifier.of(problem).withEdges(200).run(edgewise);
    }
  }

  @Test
  void aSoundProblemPassesAllButTheChecksOfWhatItLacks() {
    try (Warnings warnings = new Warnings()) {
      List<Verdict> verdicts = verify(LINE);

      assertThat(verdicts).extracting(Verdict::check).containsExactly(Check.values());
      assertThat(verdicts)
          .filteredOn(verdict -> verdict.kind() != Verdict.Kind.PASSED)
          .allMatch(verdict -> verdict.kind() == Verdict.Kind.SKIPPED)
          .extracting(Verdict::check)
          .containsExactly(Check.PAIRWISE, Check.ESTIMATES, Check.CODEC);
      assertThat(warnings.all()).isEmpty();
    }
  }

  @Test
  void anEngineWithFewThreadsIsNoFinding() {
    try (Edgewise edgewise = Edgewise.builder().threads(2).build()) {
      assertThat(Verifier.of(LINE).withEdges(200).run(edgewise))
          .noneMatch(verdict -> verdict.kind() == Verdict.Kind.FAILED);
    }
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of(Check.COSTS, LINE.withCost((from, hop, to, base) -> from == 7 ? 0 : base)),
        Arguments.of(Check.CONSISTENCY, LINE.withHeuristic(n -> n == 7 ? 0 : 20 - n)),
        Arguments.of(Check.ZERO_AT_GOALS, LINE.withHeuristic(n -> 22 - n)),
        Arguments.of(Check.PAIRWISE, LINE.withPairwiseHeuristic((a, b) -> 2 * Math.abs(a - b))),
        Arguments.of(Check.ESTIMATES, LINE.withEstimator((n, hop) -> Outcome.reached(n + hop, 2))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void aFaultFailsItsCheckFirst(Check check, Problem<Integer, Integer> problem) {
    assertThat(verify(problem))
        .filteredOn(verdict -> verdict.kind() == Verdict.Kind.FAILED)
        .first()
        .extracting(Verdict::check)
        .isEqualTo(check);
  }
}
