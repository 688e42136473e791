package dev.edgewise.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewise.api.Outcome;
import dev.edgewise.api.Problem;
import dev.edgewise.api.Result;
import dev.edgewise.api.Search;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.api.Solution;
import dev.edgewise.api.Status;
import dev.edgewise.api.StopReason;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small graphs on which other planners have given wrong answers. */
class AnswersTest {
  private final Edgewise edgewise = Edgewise.builder().threads(4).build();

  @AfterEach
  void close() {
    edgewise.close();
  }

  private <S, A> Result<S, A> plan(Problem<S, A> problem) {
    return edgewise.plan(problem, SearchOptions.defaults());
  }

  @Test
  void startEqualsGoal() {
    Result<String, String> result =
        plan(Problem.of("G", s -> List.of("on"), (s, a) -> Outcome.reached("H", 1), "G"::equals));

    Solution<String, String> best = result.best().orElseThrow();
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(best.states()).containsExactly("G");
    assertThat(best.actions()).isEmpty();
    assertThat(best.cost()).isZero();
    assertThat(best.bound()).hasValue(1);
  }

  @Test
  void aWalledInGoalHasNoPath() {
    Result<String, String> result = plan(new Sketch("S>A 1", "A>S 1", "A>G Infinity").problem());

    assertThat(result.status()).isEqualTo(Status.NO_PATH);
    assertThat(result.stoppedBy()).isEqualTo(StopReason.FINISHED);
    assertThat(result.best()).isEmpty();
  }

  @Test
  void thePathNamesTheCheaperOfTwoActionsEvenIfItFinishesLast() {
    CountDownLatch dearerApplied = new CountDownLatch(1);
    Problem<String, String> problem =
        new Sketch("S>A 2", "S>A 5", "A>G 1")
            .during("S>A 2", dearerApplied::await)
            .problem()
            .withHeuristic(
                state -> {
                  if (state.equals("A")) {
                    dearerApplied.countDown();
                  }
                  return 0;
                });

    assertThat(plan(problem).best().orElseThrow().actions()).containsExactly("S>A 2", "A>G 1");
  }

  @Test
  void aSlowEdgeToANearerGoalIsWaitedFor() {
    CountDownLatch release = new CountDownLatch(1);
    Sketch sketch = new Sketch("S>G1 10", "S>A 1", "A>G2 1").during("A>G2 1", release::await);
    Problem<String, String> problem =
        sketch.problem().withPairwiseHeuristic((a, b) -> a.equals("A") && b.equals("G1") ? 100 : 0);

    Search<String, String> search = edgewise.start(problem, SearchOptions.defaults());
    Sketch.until(() -> search.best().isPresent() && sketch.evaluated.contains("A>G2 1"));
    release.countDown();

    assertThat(search.await().status()).isEqualTo(Status.OPTIMAL);
    assertThat(search.await().best().orElseThrow().cost()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1, 50", "4, 1", "4, 50"})
  void anInconsistentHeuristicIsNamedOnceAndProvesNothing(int threads, double weight) {
    Problem<String, String> problem =
        new Sketch("S>B 3", "B>C 3", "C>G 3", "S>C 8", "S>G 10")
            .problem()
            .withHeuristic(Sketch.estimates(Map.of("S", 9.0, "B", 6.0)));

    Result<String, String> result =
        edgewise.plan(
            problem, SearchOptions.defaults().withThreads(threads).withWeights(weight, 0.5));

    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.best().orElseThrow().cost()).isEqualTo(9);
    assertThat(result.best().orElseThrow().bound()).isEmpty();
    assertThat(result.solutions()).allMatch(solution -> solution.bound().isEmpty());
    assertThat(result.warnings()).singleElement().asString().containsPattern("by [SB]>C");
  }

  @Test
  void soAreAnOverestimatingPairwiseHeuristicAndOneThatIsNotZeroAtAGoal() {
    Problem<String, String> problem = new Sketch("S>G 1").problem();

    assertThat(plan(problem.withPairwiseHeuristic((a, b) -> 2)).warnings())
        .singleElement()
        .asString()
        .contains("pairwise", "S>G 1");
    assertThat(plan(problem.withHeuristic(state -> 1)).status()).isEqualTo(Status.FEASIBLE);
  }

  @Test
  void aPairwiseFaultDeepInALargeSearchIsFoundOnceThePlannerReliesOnIt() {
    int fault = 40_000;
    int fork = 50_000;
    // A line of cheap edges, then slow ones that fan out, so that the planner compares states.
    Problem<Integer, Integer> problem =
        Problem.<Integer, Integer>of(
                0,
                n -> n < fork ? List.of(1) : List.of(1, 2, 3),
                (n, hop) -> {
                  LockSupport.parkNanos(n < fork ? 0 : hop * 1_000_000L);
                  return Outcome.reached(n + hop, hop * hop);
                },
                n -> n > fork + 30)
            .withCheapActions((n, hop) -> n < fork)
            .withPairwiseHeuristic((a, b) -> a == fault ? 9 : 0);

    try (Edgewise wide = Edgewise.builder().threads(8).build()) {
      assertThat(wide.plan(problem, SearchOptions.defaults()).warnings())
          .singleElement()
          .asString()
          .contains("pairwise", "40000");
    }
  }

  @Test
  void statesWithEqualHashCodesStayDistinct() {
    record Clash(int value) {
      @Override
      public boolean equals(Object other) {
        return other instanceof Clash clash && clash.value == value;
      }

      @Override
      public int hashCode() {
        return 7;
      }
    }
    Problem<Clash, Integer> problem =
        Problem.of(
            new Clash(0),
            state -> List.of(-1, 1),
            (state, hop) -> Outcome.reached(new Clash(state.value + hop), 1),
            state -> state.value == 100);

    assertThat(plan(problem).best().orElseThrow().states()).hasSize(101).doesNotHaveDuplicates();
  }

  @Test
  void theCostIsThePathsOwnEvenBelowTheGoalsG() {
    // At weight 50, C is expanded at g = 10 and only then reached through B at 2.
    Problem<String, String> problem =
        new Sketch("S>C 10", "S>B 1", "B>C 1", "C>G 100")
            .problem()
            .withHeuristic(Sketch.estimates(Map.of("S", 1.0, "B", 1.0)));

    Result<String, String> result =
        edgewise.plan(problem, SearchOptions.defaults().withThreads(1).withWeights(50, 0.5));

    assertThat(result.solutions().get(0).weight()).hasValue(50);
    assertThat(result.solutions().get(0).cost()).isEqualTo(102);
  }

  @ParameterizedTest
  @CsvSource({"1e12, 1e-9", "1e12, 1e-320", "3, 0.7", "1.5, 100"})
  void anyScheduleEndsPromptlyAtTheOptimum(double first, double step) {
    Problem<String, String> problem =
        new Sketch("S>G 10.01", "S>A 1", "A>G 9")
            .problem()
            .withHeuristic(Sketch.estimates(Map.of("S", 9.0, "A", 9.0)));

    Result<String, String> result =
        edgewise.plan(problem, SearchOptions.defaults().withWeights(first, step));

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.best().orElseThrow().cost()).isEqualTo(10);
  }

  @Test
  void aCostFunctionRaisesCostsAndMayBlock() {
    Problem<String, String> problem =
        new Sketch("S>G 1", "S>A 1", "A>G 1")
            .problem()
            .withCost((from, edge, to, base) -> edge.equals("S>G 1") ? base / 0 : 3 * base);

    assertThat(plan(problem).best().orElseThrow().cost()).isEqualTo(6);
  }
}
