package dev.edgewise.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewise.api.Outcome;
import dev.edgewise.api.PluginException;
import dev.edgewise.api.Problem;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.testing.Warnings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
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

  private static final Edgewise EDGEWISE = Edgewise.builder().threads(8).build();

  @AfterAll
  static void close() {
    EDGEWISE.close();
  }

  private static List<Verdict> verify(Problem<Integer, Integer> problem) {
    return Verifier.of(problem).withEdges(200).run(EDGEWISE);
  }

  @Test
  void aWarningAboutTheInputIsNoFinding() {
    assertThat(verify(LINE.withWarnings(List.of("a key is unknown"))))
        .noneMatch(verdict -> verdict.kind() == Verdict.Kind.FAILED);
  }

  @Test
  void aSoundProblemPassesAllButTheChecksOfWhatItLacks() {
    try (Warnings warnings = new Warnings()) {
      List<Verdict> verdicts = verify(LINE);

      assertThat(verdicts)
          .extracting(Verdict::check)
          .containsExactlyElementsOf(EnumSet.complementOf(EnumSet.of(Check.BATCHES)));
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

  private static Outcome<Integer> hop(int from, int hop) {
    return Outcome.reached(from + hop, hop * hop);
  }

  private static Problem<Integer, Integer> failingAtSeven(Callable<Outcome<Integer>> fault) {
    return Problem.of(
        0,
        LINE.actionSet()::actions,
        (n, hop) -> n == 7 ? fault.call() : hop(n, hop),
        LINE::isGoal);
  }

  private static Problem<Integer, Integer> batched(UnaryOperator<List<Outcome<Integer>>> change) {
    return LINE.withBatchEvaluator(
        8,
        edges ->
            change.apply(edges.stream().map(edge -> hop(edge.state(), edge.action())).toList()));
  }

  private static double raise(RuntimeException fault) {
    throw fault;
  }

  @SuppressWarnings("ArrayRecordComponent") // That is its fault.
  record Cells(int[] values) {}

  static Stream<Arguments> causes() {
    RuntimeException bug = new IllegalStateException("stalled");
    return Stream.of(
        Arguments.of(LINE.withHeuristic(n -> n == 0 ? Double.NaN : 20 - n), "NaN", "0 / 0"),
        Arguments.of(LINE.withPairwiseHeuristic((a, b) -> Double.NaN), "NaN", "0 / 0"),
        Arguments.of(
            failingAtSeven(
                () -> {
                  throw new IOException("no robot");
                }),
            "no robot",
            "connection"),
        Arguments.of(
            failingAtSeven(
                () -> {
                  throw new UncheckedIOException(new IOException("no robot"));
                }),
            "no robot",
            "connection"),
        Arguments.of(
            failingAtSeven(
                () -> {
                  throw new PluginException("x".repeat(300) + " the end");
                }),
            "the end",
            "Correct the function"),
        Arguments.of(LINE.withHeuristic(n -> raise(bug)), "stalled", "Correct the function"),
        Arguments.of(
            LINE.withCost((from, hop, to, base) -> raise(bug)),
            "the cost function",
            "Correct the function"),
        Arguments.of(LINE.withGuide(n -> raise(bug)), "guide 1 at 0", "A guide may be wrong"),
        Arguments.of(
            Problem.<Object, Integer>of(
                "start",
                any -> List.of(1),
                (any, hop) -> Outcome.reached(new int[] {1}, 1),
                any -> false),
            "an array (int[])",
            "Use a List"),
        Arguments.of(
            Problem.<Cells, Integer>of(
                new Cells(new int[] {0}),
                at -> at.values[0] < 3 ? List.of(1) : List.of(),
                (at, hop) -> Outcome.reached(new Cells(new int[] {at.values[0] + 1}), 1),
                at -> false),
            "'values' is an array",
            "Use a List"));
  }

  @ParameterizedTest(name = "{1}: {2}")
  @MethodSource("causes")
  void theAdviceFitsTheCause(Problem<?, ?> problem, String example, String advice) {
    List<Verdict> failures =
        failures(Verifier.of(problem), EnumSet.complementOf(EnumSet.of(Check.THREAD_SAFETY)));

    assertThat(failures.get(0).detail()).contains(example);
    assertThat(failures.get(0).advice()).contains(advice);
    assertThat(failures).noneMatch(verdict -> verdict.toString().contains("Outcome.blocked()"));
  }

  @Test
  void anEvaluatorThatGivesNullHearsOfBlocked() {
    assertThat(failures(Verifier.of(failingAtSeven(() -> null)), Set.of(Check.RUNS)))
        .singleElement()
        .asString()
        .contains("the edge from 7 by 1", "Outcome.blocked()");
  }

  @Test
  void guidesThatThePlannerIgnoresAreNoFinding() {
    assertThat(
            Verifier.of(LINE.withGuide(n -> Double.NaN))
                .run(EDGEWISE, Set.of(Check.RUNS, Check.PROMISES)))
        .extracting(Verdict::kind)
        .containsExactly(Verdict.Kind.PASSED, Verdict.Kind.PASSED);
  }

  @Test
  void theSampleFollowsAGuideToAGoalThatIsOtherwiseOutOfReach() {
    Problem<Long, Integer> tree =
        Problem.<Long, Integer>of(
                1L,
                n -> n < 1L << 40 ? List.of(0, 1) : List.of(),
                (n, bit) -> Outcome.reached(2 * n + bit, 1),
                n -> n == 1L << 40)
            .withGuide(n -> Long.bitCount(n) == 1 ? Long.numberOfLeadingZeros(n) - 23 : 1000);

    assertThat(Verifier.of(tree).withEdges(200).run(EDGEWISE, Set.of(Check.ZERO_AT_GOALS)))
        .extracting(Verdict::kind)
        .containsExactly(Verdict.Kind.PASSED);
  }

  @Test
  void soundBatchesPass() {
    assertThat(Verifier.of(batched(same -> same)).run(EDGEWISE, Set.of(Check.BATCHES)))
        .extracting(Verdict::kind)
        .containsExactly(Verdict.Kind.PASSED);
  }

  static Stream<Arguments> wrongBatches() {
    return Stream.of(
        Arguments.of(
            batched(all -> all.subList(0, Math.min(7, all.size()))),
            "a batch of 8 that begins with .* gives 7 outcomes"),
        Arguments.of(
            batched(all -> Collections.nCopies(8, all.get(0))),
            "a batch of 1 that begins with .* gives 8 outcomes"),
        Arguments.of(
            batched(all -> Collections.nCopies(all.size(), all.get(0))),
            "gives \\d+ at \\S+ alone, but \\d+ at"),
        Arguments.of(
            batched(all -> Collections.nCopies(all.size(), null)),
            "from 0 by 1 gives 1 at 1.0 alone, but null"),
        Arguments.of(
            LINE.withBatchEvaluator(
                8,
                edges ->
                    edges.stream()
                        .map(edge -> Outcome.reached(edge.state() + edge.action(), 1))
                        .toList()),
            "from 0 by 2 gives 2 at 4.0 alone, but 2 at 1.0"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("wrongBatches")
  void wrongBatchesAreShown(Problem<?, ?> problem, String example) {
    assertThat(failures(Verifier.of(problem), Set.of(Check.BATCHES)))
        .singleElement()
        .asString()
        .contains(Check.BATCHES.claim())
        .containsPattern(example);
  }

  private static List<Verdict> failures(Verifier<?, ?> verifier, Set<Check> checks) {
    return verifier.withEdges(200).run(EDGEWISE, checks).stream()
        .filter(verdict -> verdict.kind() == Verdict.Kind.FAILED)
        .toList();
  }
}
