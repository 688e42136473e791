package dev.edgewise.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewise.api.Limits;
import dev.edgewise.api.Outcome;
import dev.edgewise.api.Problem;
import dev.edgewise.api.Refiner;
import dev.edgewise.api.Result;
import dev.edgewise.api.Reversible;
import dev.edgewise.api.Search;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.api.Smoother;
import dev.edgewise.api.Solution;
import dev.edgewise.api.Statistics;
import dev.edgewise.api.Status;
import dev.edgewise.api.StopReason;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Finer graphs, smoothing, and searching from the goal, on a line from 0 to 12. */
class AbilitiesTest {
  private static final int GOAL = 12;

  private final Edgewise edgewise = Edgewise.builder().threads(4).build();
  private final List<String> evaluated = new CopyOnWriteArrayList<>();

  @AfterEach
  void close() {
    edgewise.close();
  }

  /**
   * An action is the next point. A hop costs its length and a toll; only 3 and 4 long ones are
   * free.
   */
  private Problem<Integer, Integer> line(int... hops) {
    return Problem.of(
        0,
        n -> targets(n, hops),
        (n, to) -> {
          evaluated.add(n + ">" + to);
          int length = Math.abs(to - n);
          return length == 3 || length == 4 ? Outcome.reached(to, length + 1) : Outcome.blocked();
        },
        n -> n == GOAL);
  }

  private static List<Integer> targets(int from, int... hops) {
    return Arrays.stream(hops)
        .map(hop -> from + hop)
        .filter(to -> to >= 0 && to <= GOAL)
        .boxed()
        .toList();
  }

  /** Each graph has one more of the hops. */
  private static Refiner<Integer, Integer> adding(int... hops) {
    return Graphs.of(
        IntStream.rangeClosed(1, hops.length)
            .<Function<Integer, List<Integer>>>mapToObj(
                count -> state -> targets(state, Arrays.copyOf(hops, count)))
            .toList());
  }

  @Test
  void withoutABudgetTheFirstGraphWithAPathIsTheLast() {
    Result<Integer, Integer> result =
        edgewise.plan(line().withRefiner(adding(6, 3, 4)), SearchOptions.defaults());

    assertThat(result.scope()).hasValue("graph 2");
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.best().orElseThrow().cost()).isEqualTo(16);
  }

  @Test
  void withABudgetItRefinesAndEvaluatesNoEdgeTwice() {
    Result<Integer, Integer> result =
        edgewise.plan(line().withRefiner(adding(6, 3, 4)), Duration.ofMinutes(1));

    assertThat(result.scope()).hasValue("graph 3");
    assertThat(result.solutions()).map(Solution::cost).containsExactly(16.0, 15.0);
    assertThat(evaluated).doesNotHaveDuplicates();
  }

  @Test
  void aPathThatMeetsTheHeuristicEndsTheRefinement() {
    Problem<Integer, Integer> guided = line().withHeuristic(n -> 1.25 * (GOAL - n));

    assertThat(edgewise.plan(guided.withRefiner(adding(4, 3)), Duration.ofMinutes(1)).scope())
        .hasValue("graph 1");
  }

  @Test
  void samplesWithoutAPathProveNothing() {
    assertThat(edgewise.plan(line().withRefiner(adding(6, 5)), SearchOptions.defaults()).status())
        .isEqualTo(Status.UNKNOWN);
  }

  @Test
  void theDeadlineHoldsWhileAGraphIsBuilt() {
    Semaphore never = new Semaphore(0);
    Refiner<Integer, Integer> stuck =
        () -> {
          never.acquireUninterruptibly();
          return adding(3).begin();
        };

    assertThat(edgewise.plan(line().withRefiner(stuck), Duration.ofMillis(50)).stoppedBy())
        .isEqualTo(StopReason.DEADLINE);
    never.release();
  }

  @Test
  void onlyProposalsThatAreFreeCheaperAndReachTheGoalAreTaken() {
    List<List<Integer>> proposals =
        List.of(List.of(12), List.of(4, 8), List.of(4, 8, 12), List.of(3, 6, 9, 12));
    Smoother<Integer, Integer> smoother =
        (path, attempt) -> proposals.stream().skip(attempt).findFirst();

    Result<Integer, Integer> result =
        edgewise.plan(line(3).withSmoother(smoother), SearchOptions.defaults());

    assertThat(result.solutions())
        .map(Solution::states)
        .containsExactly(List.of(0, 3, 6, 9, 12), List.of(0, 4, 8, 12));
    assertThat(result.best().orElseThrow().bound()).hasValue(1);
    assertThat(result.statistics().evaluations()).isEqualTo(evaluated.size());
  }

  @Test
  void aSearchFromTheGoalGivesAPathFromTheStartAtItsForwardCost() {
    Reversible<Integer, Integer> backwards =
        new Reversible<>() {
          @Override
          public Integer goal() {
            return GOAL;
          }

          @Override
          public Integer reverse(Integer from, Integer action, Integer to) {
            return from;
          }
        };
    Problem<Integer, Integer> problem =
        line(4, -4)
            .withReversible(backwards)
            .withPairwiseHeuristic((from, to) -> Math.abs(to - from))
            .withCost((from, action, to, base) -> action > from ? 2 * base : base);

    Solution<Integer, Integer> path =
        edgewise.plan(problem, SearchOptions.defaults()).best().orElseThrow();

    assertThat(evaluated).startsWith("12>8");
    assertThat(path.actions()).containsExactly(4, 8, 12);
    assertThat(path.cost()).isEqualTo(30);
  }

  @Test
  void smoothingThatALimitInterruptsGoesOnAfterAResume() {
    Problem<Integer, Integer> problem =
        line(3)
            .withSmoother(
                (path, attempt) -> Optional.of(List.of(4, 8, 12)).filter(x -> attempt < 3));
    Limits oneSmoothingEdge = Limits.none().withMaxEvaluations(5);
    Search<Integer, Integer> search =
        edgewise.start(problem, SearchOptions.defaults().withLimits(oneSmoothingEdge));
    assertThat(search.await().stoppedBy()).isEqualTo(StopReason.EVALUATION_LIMIT);

    search.resume(Limits.none());

    assertThat(search.await().best().orElseThrow().cost()).isEqualTo(15);
    assertThat(evaluated).hasSize(7).doesNotHaveDuplicates();
  }

  @Test
  void theSmootherAndTheGraphsShareTheirEvaluations() {
    List<List<Integer>> proposals = List.of(List.of(3, 7, 11, 12), List.of(4, 8, 12));
    Problem<Integer, Integer> problem =
        line()
            .withRefiner(adding(3, 4))
            .withSmoother((path, attempt) -> proposals.stream().skip(attempt).findFirst());

    Result<Integer, Integer> result = edgewise.plan(problem, Duration.ofMinutes(1));

    assertThat(result.best().orElseThrow().cost()).isEqualTo(15);
    assertThat(evaluated).doesNotHaveDuplicates().hasSize((int) result.statistics().evaluations());
  }

  @Test
  void anEvaluationThatNobodyNeedsDoesNotHoldUpTheNextGraph() {
    Semaphore never = new Semaphore(0);
    List<String> coarse = List.of("S>X 50", "S>A 1", "A>G 9");
    List<String> fine = List.of("S>X 50", "S>A 1", "A>G 9", "A>G 1");
    Problem<String, String> problem =
        new Sketch()
            .during("X>G 1", never::acquire)
            .during("A>G 9", () -> Sketch.until(never::hasQueuedThreads))
            .problem()
            .withRefiner(Graphs.of(List.of(edgesOf(coarse), edgesOf(fine))));
    SearchOptions ahead =
        SearchOptions.defaults().withPlanner("ahead").withLimits(Limits.of(Duration.ofMinutes(1)));

    Result<String, String> result = edgewise.plan(problem, ahead);

    assertThat(result.stoppedBy()).isEqualTo(StopReason.FINISHED);
    assertThat(result.best().orElseThrow().cost()).isEqualTo(2);
  }

  private static Function<String, List<String>> edgesOf(List<String> edges) {
    return state ->
        state.equals("X")
            ? List.of("X>G 1")
            : edges.stream().filter(edge -> edge.startsWith(state)).toList();
  }

  @Test
  void whatAheadEvaluatedInAdvanceCountsAsUsedOnAFinerGraph() {
    Problem<Integer, Integer> problem =
        line().withHeuristic(n -> GOAL - n).withRefiner(adding(3, -3, 4, -4, 1));
    SearchOptions ahead =
        SearchOptions.defaults()
            .withPlanner("ahead")
            .withDelay(Duration.ofMillis(1))
            .withLimits(Limits.of(Duration.ofMinutes(1)));
    long needed = edgewise.plan(problem, ahead.withThreads(1)).statistics().evaluations();

    Statistics work = edgewise.plan(problem, ahead).statistics();

    assertThat(work.evaluations() - work.unusedEvaluations()).isEqualTo(needed);
  }
}
