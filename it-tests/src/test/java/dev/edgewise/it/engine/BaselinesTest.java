package dev.edgewise.it.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edgewise.api.Outcome;
import dev.edgewise.api.Problem;
import dev.edgewise.api.Result;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.api.Status;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.engine.internal.graph.ProblemGraph;
import dev.edgewise.grid2d.Cell;
import dev.edgewise.grid2d.Move;
import dev.edgewise.spi.planner.Planner;
import dev.edgewise.spi.planner.Progress;
import dev.edgewise.spi.planner.Strategy;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What makes each baseline the algorithm that it is named after. */
class BaselinesTest {
  private final Edgewise edgewise = Edgewise.builder().threads(16).build();

  @AfterEach
  void close() {
    edgewise.close();
  }

  @SuppressWarnings("unchecked")
  private Problem<Cell, Move> sample() {
    Map<String, String> options = edgewise.catalog().domain("grid2d").samples().get(2);
    return (Problem<Cell, Move>) edgewise.load("grid2d", options).problem();
  }

  private Result<Cell, Move> plan(String planner, Problem<Cell, Move> problem) {
    Result<Cell, Move> result =
        edgewise.plan(problem, SearchOptions.defaults().withPlanner(planner).withWeights(3, 0.5));
    assertThat(result.status()).as(planner).isEqualTo(Status.OPTIMAL);
    return result;
  }

  /**
   * Diagonal moves are expensive and straight ones cheap. Overlap is counted as it is asked for.
   */
  @ParameterizedTest
  @CsvSource({
    "wastar, 1, 1",
    "arastar, 1, 1",
    "awastar, 1, 1",
    "pwastar, 8, 1",
    "pase, 1, 16",
    "gepase, 5, 16",
    "epase, 8, 16"
  })
  void parallelismIsWhereItsPaperPutsIt(String name, int edgesOfOneState, int maxStates)
      throws Exception {
    Problem<Cell, Move> problem =
        sample().withCheapActions((cell, move) -> move.dx() * move.dy() == 0);
    ProblemGraph<Cell, Move> graph = new ProblemGraph<>(problem, warning -> {}, state -> {});
    Planner planner = edgewise.planner(SearchOptions.defaults().withPlanner(name));
    int threads = planner.isParallel() ? 16 : 1;
    Strategy strategy = planner.begin(graph, new NothingFound(), threads);
    Deque<Integer> underWay = new ArrayDeque<>();
    long mostOfOne = 0;
    int mostStates = 0;

    for (int evaluation = 0; evaluation < 300; evaluation++) {
      for (int step = Strategy.AGAIN; step != Strategy.WAIT && underWay.size() < threads; ) {
        step = strategy.next();
        if (step >= 0) {
          graph.markPending(step);
          underWay.add(step);
        }
      }
      var bySource =
          underWay.stream().collect(Collectors.groupingBy(graph::source, Collectors.counting()));
      mostOfOne = Math.max(mostOfOne, Collections.max(bySource.values()));
      mostStates = Math.max(mostStates, bySource.size());
      int edge = underWay.remove();
      graph.record(
          edge,
          problem
              .actionSet()
              .openEvaluator()
              .evaluate(graph.state(graph.source(edge)), graph.action(edge)));
      strategy.evaluated(edge);
    }

    assertThat(mostOfOne).isEqualTo(edgesOfOneState);
    assertThat(mostStates).isBetween(Math.min(2, maxStates), maxStates);
  }

  @Test
  void theNaivePlannerPaysForEveryRoundAgain() {
    SearchOptions serial = SearchOptions.defaults().withThreads(1).withDelay(Duration.ZERO);
    SearchOptions single = serial.withPlanner("epase");
    long sum =
        Stream.of("3", "2.5", "2", "1.5", "1")
            .map(w -> edgewise.plan(sample(), single.withPlannerOption("w", w)))
            .mapToLong(result -> result.statistics().evaluations())
            .sum();

    SearchOptions naive = serial.withPlanner("aepase-naive").withWeights(3, 0.5);

    assertThat(edgewise.plan(sample(), naive).statistics().evaluations()).isEqualTo(sum);
  }

  @Test
  void mplpNeedsEstimatesAndNamesThePlannersThatDoNot() {
    Problem<Integer, Integer> plain =
        Problem.of(0, n -> List.of(), (n, a) -> Outcome.blocked(), n -> false);

    assertThatThrownBy(() -> edgewise.plan(plain, SearchOptions.defaults().withPlanner("mplp")))
        .hasMessageContainingAll("'mplp' needs estimates", "aepase, aepase-naive,");
    assertThat(plan("mplp", sample()).statistics().evaluations())
        .isLessThan(plan("wastar", sample()).statistics().evaluations() / 4);
  }

  private static final class NothingFound implements Progress {
    @Override
    public void expanded(int state, double g) {}

    @Override
    public void offer(int[] edges) {}

    @Override
    public double bestCost() {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public void raiseLowerBound(double lowerBound) {}

    @Override
    public void endIteration(double weight) {}
  }
}
