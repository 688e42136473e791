package dev.edgewise.baselines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edgewise.api.EdgeEstimator;
import dev.edgewise.api.Outcome;
import dev.edgewise.api.Problem;
import dev.edgewise.api.Result;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.api.Status;
import dev.edgewise.engine.Edgewise;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What makes each baseline the algorithm that it is named after, on the real engine. */
class BaselinesTest {
  private final Edgewise edgewise = Edgewise.builder().threads(32).build();

  @AfterEach
  void close() {
    edgewise.close();
  }

  /** The last three columns are the most that may run at once, and all of them must. */
  @ParameterizedTest
  @CsvSource({
    // planner, declares cheap edges, has a delay, states, cheap and all edges of one state
    "wastar,  false, false, 1, 1, 1",
    "arastar, false, true,  1, 1, 1",
    "awastar, false, true,  1, 1, 1",
    "pwastar, false, false, 1, 3, 5",
    "pwastar, true,  true,  1, 3, 5",
    "pase,    false, false, 4, 1, 1",
    "pase,    true,  true,  4, 1, 1",
    "gepase,  true,  false, 4, 1, 3",
    "gepase,  true,  true,  4, 1, 3",
    "gepase,  false, false, 4, 3, 5",
    "epase,   false, false, 4, 3, 5",
    "epase,   true,  true,  4, 3, 5"
  })
  void parallelismIsWhereItsPaperPutsIt(
      String planner, boolean declares, boolean delay, int states, int cheap, int edges) {
    Fan fan = new Fan(states * edges);
    SearchOptions options = SearchOptions.defaults().withPlanner(planner);

    Result<Integer, Integer> result =
        edgewise.plan(
            declares ? fan.problem().withCheapActions((state, edge) -> edge < 0) : fan.problem(),
            delay ? options.withDelay(Duration.ZERO) : options);

    assertThat(result.status()).isEqualTo(Status.NO_PATH);
    assertThat(fan.mostStates).as("states at once").isEqualTo(states);
    assertThat(fan.mostCheapOfOne).as("cheap edges of one state at once").isEqualTo(cheap);
    assertThat(fan.mostOfOne).as("edges of one state at once").isEqualTo(edges);
  }

  @Test
  void theNaivePlannerPaysForEveryRoundAgain() {
    SearchOptions serial = SearchOptions.defaults().withThreads(1).withDelay(Duration.ZERO);
    long sum =
        Stream.of("3", "2.5", "2", "1.5", "1")
            .mapToLong(w -> evaluations(serial.withPlanner("epase").withPlannerOption("w", w)))
            .sum();

    assertThat(evaluations(serial.withPlanner("aepase-naive").withWeights(3, 0.5))).isEqualTo(sum);
    assertThat(evaluations(serial.withWeights(3, 0.5))).isLessThan(sum / 2);
  }

  @Test
  void mplpNeedsEstimatesAndNamesThePlannersThatDoNot() {
    SearchOptions mplp = SearchOptions.defaults().withPlanner("mplp");

    assertThatThrownBy(() -> edgewise.plan(new Fan(1).problem(), mplp))
        .hasMessageContainingAll("'mplp' needs estimates", "aepase, aepase-naive,");
    assertThat(evaluations(mplp.withThreads(1)))
        .isLessThan(evaluations(mplp.withPlanner("wastar")) / 4);
  }

  private long evaluations(SearchOptions options) {
    Result<Integer, Integer> result = edgewise.plan(roundAWall(), options);
    assertThat(result.best()).isPresent();
    return result.statistics().evaluations();
  }

  /** A grid of 30 by 30 cells, numbered 100 y + x, with a wall between the start and the goal. */
  private static Problem<Integer, Integer> roundAWall() {
    EdgeEstimator<Integer, Integer> step =
        (cell, move) -> {
          int x = (cell + move) % 100;
          int y = (cell + move) / 100;
          boolean free = x >= 1 && x <= 30 && y >= 1 && y <= 30 && (x != 20 || y < 6 || y > 26);
          return free ? Outcome.reached(cell + move, 1) : Outcome.blocked();
        };
    return Problem.of(1501, cell -> List.of(1, -1, 100, -100), step::estimate, cell -> cell == 1530)
        .withHeuristic(cell -> 30 - cell % 100 + Math.abs(15 - cell / 100))
        .withEstimator(step);
  }

  /**
   * The start leads to four independent states, each with three cheap edges, which are negative,
   * and two others. All of those are blocked, and none returns until enough run at once.
   */
  private static final class Fan {
    private static final List<Integer> EDGES = List.of(-1, 1, -2, 2, -3);

    private final CountDownLatch gathered;
    private final List<Integer> sources = new ArrayList<>();
    private final List<Integer> cheapSources = new ArrayList<>();
    long mostStates;
    int mostOfOne;
    int mostCheapOfOne;

    Fan(int atOnce) {
      gathered = new CountDownLatch(atOnce);
    }

    Problem<Integer, Integer> problem() {
      List<Integer> spokes = IntStream.rangeClosed(1, 4).boxed().toList();
      return Problem.of(0, state -> state == 0 ? spokes : EDGES, this::evaluate, state -> false)
          .withPairwiseHeuristic((from, to) -> from.equals(to) ? 0 : 1);
    }

    private Outcome<Integer> evaluate(Integer state, Integer edge) throws InterruptedException {
      if (state == 0) {
        return Outcome.reached(edge, 1);
      }
      begin(state, edge < 0);
      gathered.countDown();
      if (!gathered.await(10, TimeUnit.SECONDS)) {
        // They will not come. The assertions say what was missing.
        while (gathered.getCount() > 0) {
          gathered.countDown();
        }
      }
      // Gives an evaluation too many the time to show itself.
      Thread.sleep(3);
      end(state, edge < 0);
      return Outcome.blocked();
    }

    private synchronized void begin(Integer state, boolean cheap) {
      sources.add(state);
      if (cheap) {
        cheapSources.add(state);
      }
      mostStates = Math.max(mostStates, sources.stream().distinct().count());
      mostOfOne = Math.max(mostOfOne, Collections.frequency(sources, state));
      mostCheapOfOne = Math.max(mostCheapOfOne, Collections.frequency(cheapSources, state));
    }

    private synchronized void end(Integer state, boolean cheap) {
      sources.remove(state);
      if (cheap) {
        cheapSources.remove(state);
      }
    }
  }
}
