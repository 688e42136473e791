package dev.edgewise.it.engine;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.api.Outcome;
import dev.edgewise.api.Problem;
import dev.edgewise.api.Result;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.api.Status;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.engine.LoadedProblem;
import dev.edgewise.grid2d.Cell;
import dev.edgewise.grid2d.Move;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code lazy} promises beyond the contract. */
class LazyTest {
  private static final SearchOptions LAZY = SearchOptions.defaults().withPlanner("lazy");

  @TempDir Path folder;
  private final Edgewise edgewise = Edgewise.builder().threads(8).build();

  @AfterEach
  void close() {
    edgewise.close();
  }

  private static Problem<Integer, Integer> line() {
    return Problem.of(
        0,
        n -> n < 9 ? List.of(1, 2) : List.of(),
        (n, hop) -> Outcome.reached(n + hop, hop * hop),
        n -> n == 6);
  }

  @ParameterizedTest
  @CsvSource({
    "lazy, 0, 1.5, the estimate is 1.5",
    "lazy, 1, 1, wrong successor",
    "mplp, 0, 1.5, the estimate is",
    "mplp, 1, 1, wrong successor"
  })
  void aWrongEstimateWithdrawsTheBoundButThePathIsReal(
      String planner, int slip, double factor, String warning) {
    Problem<Integer, Integer> problem =
        line()
            .withEstimator(
                (n, hop) -> Outcome.reached(n + hop + (n == 0 ? slip : 0), factor * hop * hop));

    Result<Integer, Integer> result =
        edgewise.plan(problem, LAZY.withPlanner(planner).withThreads(1));

    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.best().orElseThrow().bound()).isEmpty();
    assertThat(result.best().orElseThrow().actions().stream().mapToInt(hop -> hop).sum())
        .isEqualTo(6);
    assertThat(result.warnings()).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @CsvSource({"adaptive, 20, 1", "adaptive, 2, 1.5", "fixed, 20, 50"})
  void onlyASmallProblemGoesStraightToWeightOne(String schedule, String step, double firstWeight) {
    Map<String, String> options =
        new HashMap<>(edgewise.catalog().domain("grid2d").samples().get(0));
    options.putAll(Map.of("step", step, "planner", "lazy", "schedule", schedule, "delay", "0"));
    LoadedProblem<?, ?> loaded = edgewise.load("grid2d", options);

    Result<?, ?> result = edgewise.plan(loaded.problem(), loaded.searchOptions());

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.solutions().get(0).weight()).hasValue(firstWeight);
  }

  @Test
  void withoutEstimatesItNamesThePlannersThatWork() {
    assertThatThrownBy(() -> edgewise.plan(line(), LAZY))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("'lazy' needs estimates", "aepase,", "ahead,")
        .hasMessageNotContaining("mplp");
  }

  /**
   * Counted in expansions, on mazes of 16 times the area: the square would give 16 times the ratio.
   */
  @Test
  @Tag("thorough")
  void repairsGrowWithTheBlockedEdgesAndNotTheirSquare() throws IOException {
    double small = expansionsPerEvaluation(60);
    double large = expansionsPerEvaluation(240);

    assertThat(large).isLessThan(2 * small);
  }

  private double expansionsPerEvaluation(int rooms) throws IOException {
    int side = 2 * rooms + 1;
    char[][] cells = new char[side][side];
    Arrays.stream(cells).forEach(row -> Arrays.fill(row, '@'));
    Deque<Cell> trail = new ArrayDeque<>(List.of(new Cell(1, 1)));
    Random random = new Random(1);
    while (!trail.isEmpty()) {
      Cell at = trail.peek();
      cells[at.y()][at.x()] = '.';
      List<Cell> ways =
          Stream.of(new Move(2, 0), new Move(-2, 0), new Move(0, 2), new Move(0, -2))
              .map(move -> move.from(at))
              .filter(
                  to ->
                      Math.min(to.x(), to.y()) > 0
                          && Math.max(to.x(), to.y()) < side
                          && cells[to.y()][to.x()] == '@')
              .toList();
      if (ways.isEmpty()) {
        trail.pop();
      } else {
        Cell to = ways.get(random.nextInt(ways.size()));
        cells[(at.y() + to.y()) / 2][(at.x() + to.x()) / 2] = '.';
        trail.push(to);
      }
    }
    String rows = Arrays.stream(cells).map(String::new).collect(joining("\n"));
    Path map =
        Files.writeString(
            folder.resolve(rooms + ".map"),
            "height %1$s\nwidth %1$s\nmap\n%2$s".formatted(side, rows));
    Problem<?, ?> maze =
        edgewise
            .load(
                "grid2d",
                Map.of(
                    "map",
                    map.toString(),
                    "start",
                    "1,1",
                    "goal",
                    (side - 2) + "," + (side - 2),
                    "estimate",
                    "blind"))
            .problem();

    Result<?, ?> lazy = edgewise.plan(maze, LAZY);

    assertThat(lazy.best().orElseThrow().cost())
        .isEqualTo(edgewise.plan(maze, SearchOptions.defaults()).best().orElseThrow().cost());
    return (double) lazy.statistics().expansions() / (double) lazy.statistics().evaluations();
  }
}
