package dev.edgewise.grid2d;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.edgewise.api.EdgeCache;
import dev.edgewise.api.InvalidInputException;
import dev.edgewise.api.Problem;
import dev.edgewise.api.Result;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.api.Solution;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.lattice.Floor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TerrainTest {
  private static final Edgewise EDGEWISE = Edgewise.create();

  @TempDir Path folder;

  @AfterAll
  static void close() {
    EDGEWISE.close();
  }

  private Path river() throws IOException {
    return Files.writeString(
        folder.resolve("river.map"), "type octile\nheight 3\nwidth 5\nmap\n..W..\n..W..\n..S..\n");
  }

  private static Result<?, ?> plan(Path map, String more) {
    Map<String, String> options =
        new HashMap<>(
            Map.of("map", map.toString(), "start", "0,0", "goal", "4,0", "actions", "four"));
    for (String option : more.split("--", -1)) {
      String[] words = option.strip().split(" ", 2);
      if (words.length == 2) {
        options.put(words[0], words[1]);
      }
    }
    return EDGEWISE.plan(EDGEWISE.load("grid2d", options).problem(), SearchOptions.defaults());
  }

  private static double cost(Result<?, ?> result) {
    return result.best().orElseThrow().cost();
  }

  private static double cost(Problem<Cell, Move> problem) {
    return cost(EDGEWISE.plan(problem, SearchOptions.defaults()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --cost terrain --terrain S=3,W=10                      | 10  |
          --cost terrain --terrain S=3,W=5                       | 8   |
          --cost terrain --terrain S = 3; W = 1,5;               | 4.5 |
          --cost terrain --terrain W:2,5=7 .=2                   | 8   |
          --cost terrain --terrain S=3,W=10,T=2                  | 10  |
          --cost terrain --terrain W=5 --scale 2 --goal 8,0      | 16  |
          --cost terrain --terrain S=9,W=5 --step 4              | 8   |
          --cost terrain --terrain S=3,W=2 --passable .S         | 10  | 'W' has a factor, but stays blocked
          --cost terrain --terrain s=3                           | 8   | case counts
          --cost terrain                                         | 8   | every factor 1
          --terrain S=3,W=10                                     | 4   | only with --cost terrain
          """)
  void charactersHaveTheirFactors(String options, double cost, String warning) throws IOException {
    Result<?, ?> result = plan(river(), options);

    assertThat(cost(result)).isEqualTo(cost);
    assertThat(result.warnings())
        .hasSize(warning == null ? 0 : 1)
        .allMatch(one -> one.contains(warning));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "S=0.5 | at least 1",
        "S=0 | from 1 to",
        "S=1e7 | from 1 to",
        "S=2,S=3 | two factors",
        "S | S=3,W=10",
        "swamp=3 | S=3,W=10",
        "S=NaN | S=3,W=10"
      })
  void badFactorsAreNamed(String terrain, String message) {
    assertThatThrownBy(() -> plan(river(), "--cost terrain --terrain " + terrain))
        .isInstanceOfSatisfying(
            InvalidInputException.class,
            refusal -> assertThat(refusal.commandLineMessage()).contains("--terrain", message));
  }

  @Test
  void aRosMapGoesByItsOccupancy() throws IOException {
    Path map = Floor.save(folder, 0.1, "0, 0, 1", List.of(".~?~.", "#####"));
    GridWorld world = GridWorld.readRos(map, /* unknownIsFree= */ true, 100);

    assertThat(cost(plan(map, "--cost terrain --unknown free"))).isEqualTo(7);
    assertThat(cost(plan(map, "--cost terrain --unknown free --occupancy-weight 1"))).isEqualTo(5);
    assertThat(cost(world.withOccupancyCost(3).problem(new Cell(0, 0), new Cell(4, 0))))
        .isEqualTo(7);
    assertThat(cost(world.scaled(2).withOccupancyCost(3).problem(new Cell(0, 0), new Cell(9, 0))))
        .isEqualTo(15);
    assertThat(cost(world.problem(new Cell(0, 0), new Cell(4, 0)))).isEqualTo(4);
    assertThat(plan(map, "--cost terrain --terrain S=3").warnings())
        .singleElement()
        .asString()
        .contains("no characters");
    assertThatThrownBy(() -> plan(map, "--start 2,0"))
        .hasMessageContainingAll("cell is unknown", "is free", "x is the column");
  }

  @Test
  void aWorldTakesATerrainInEachForm() throws IOException {
    GridWorld read = GridWorld.readMovingAi(river(), ".SW", Map.of('S', 3, 'W', 10));
    GridWorld plain = GridWorld.readMovingAi(river(), ".SW");
    double[][] factors = {{1, 1, 10, 1, 1}, {1, 1, 10, 1, 1}, {1, 1, 3, 1, 1}};
    GridWorld given = plain.withTerrain(factors);
    factors[2][2] = 1;
    GridWorld painted =
        plain
            .withTerrain(new Cell(2, -5), new Cell(2, 9), 10)
            .withTerrain(new Cell(2, 2), new Cell(2, 2), 3);

    for (GridWorld world : List.of(read, given, painted)) {
      GridWorld four = world.withMoves(GridWorld.Moves.FOUR);
      assertThat(cost(four.problem(new Cell(0, 0), new Cell(4, 0)))).isEqualTo(10);
      assertThat(cost(four.scaled(2).problem(new Cell(0, 0), new Cell(8, 0)))).isEqualTo(20);
    }
    assertThatThrownBy(() -> plain.withTerrain(new double[3][4]))
        .hasMessageContaining("3 rows of 5");
    assertThatThrownBy(() -> plain.withTerrain(new double[3][5])).hasMessageContaining("cell 0,0");
    assertThatThrownBy(() -> plain.withOccupancyCost(1)).hasMessageContaining("only a ROS map");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aCacheAndAnOldPathFollowTheTerrain(int step) {
    Random random = new Random(step);
    EdgeCache<Cell, Move> cache = EdgeCache.create();
    GridWorld world = GridWorld.ofBlocked(new boolean[16][16]).withStep(step);
    Cell start = new Cell(0, 6);
    Cell goal = new Cell(15, 9);
    Solution<Cell, Move> last =
        EDGEWISE
            .plan(world.problem(start, goal).withCache(cache), SearchOptions.defaults())
            .best()
            .orElseThrow();
    List<Boolean> touched = new ArrayList<>();
    for (int change = 0; change < 25; change++) {
      Cell corner = new Cell(random.nextInt(16), random.nextInt(16));
      GridWorld next =
          world.withTerrain(
              corner, new Cell(corner.x() + 2, corner.y() + 4), random.nextDouble(1, 9));
      Problem<Cell, Move> problem = next.problem(start, goal);
      BiPredicate<Cell, Move> changed = next.edgesChangedSince(world);
      for (int index = 0; index < last.actions().size(); index++) {
        Cell from = last.states().get(index);
        Move move = last.actions().get(index);
        double before = world.problem(start, goal).cost().cost(from, move, move.from(from), 1);
        touched.add(changed.test(from, move));
        assertThat(changed.test(from, move))
            .isEqualTo(problem.cost().cost(from, move, move.from(from), 1) != before);
      }

      last =
          EDGEWISE
              .plan(
                  problem.withCache(cache).withInitialPath(last.actions()),
                  SearchOptions.defaults())
              .best()
              .orElseThrow();

      assertThat(last.cost())
          .isCloseTo(
              cost(next.withGuidance(GridWorld.Guidance.ZERO).problem(start, goal)), within(1e-9));
      world = next;
    }
    assertThat(touched).contains(true, false);
  }
}
