package dev.edgewise.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewise.api.Limits;
import dev.edgewise.api.Outcome;
import dev.edgewise.api.Problem;
import dev.edgewise.api.Result;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.api.Solution;
import dev.edgewise.api.Status;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which schedule runs, and that the adaptive one needs no tuning. */
class ScheduleTest {
  private static final int SIDE = 30;

  private final Edgewise edgewise = Edgewise.builder().threads(1).build();

  @AfterEach
  void close() {
    edgewise.close();
  }

  /** A grid of uneven costs, {@code terrain} times as dear as its heuristic knows, in any unit. */
  private List<Solution<Integer, Integer>> solve(
      double unit, double terrain, SearchOptions options) {
    Problem<Integer, Integer> problem =
        Problem.<Integer, Integer>of(
                0,
                n ->
                    Stream.of(1, SIDE)
                        .filter(hop -> (hop == 1 ? n % SIDE : n / SIDE) < SIDE - 1)
                        .toList(),
                (n, hop) ->
                    Outcome.reached(
                        n + hop, unit * terrain * (1 + (((n * 31 + hop) * 0x9E3779B1) >>> 28))),
                n -> n == SIDE * SIDE - 1)
            .withHeuristic(n -> unit * (2 * SIDE - 2 - n % SIDE - Math.floorDiv(n, SIDE)));
    Result<Integer, Integer> result = edgewise.plan(problem, options);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    return result.solutions();
  }

  @ParameterizedTest
  @CsvSource({"1e-9, 1", "1, 1", "1e9, 1", "1, 1e4"})
  void theDefaultFindsAFirstPathAtOnceAtAnyScale(double unit, double terrain) {
    List<Solution<Integer, Integer>> paths = solve(unit, terrain, SearchOptions.defaults());

    assertThat(paths.get(0).evaluations()).isLessThanOrEqualTo(10 * SIDE);
    assertThat(paths).hasSizeGreaterThan(2);
  }

  @ParameterizedTest
  @CsvSource({"aepase", "ahead"})
  void itDoesNotWaitForEverInFrontOfAWall(String planner) {
    record At(int x, int y, int time) {}
    List<At> moves =
        List.of(
            new At(0, 0, 1), new At(1, 0, 1), new At(-1, 0, 1), new At(0, 1, 1), new At(0, -1, 1));
    Problem<At, At> problem =
        Problem.<At, At>of(
                new At(0, 0, 0),
                at -> moves,
                (at, move) ->
                    at.x + move.x == 8 && Math.abs(at.y + move.y) <= 6
                        ? Outcome.blocked()
                        : Outcome.reached(new At(at.x + move.x, at.y + move.y, at.time + 1), 1),
                at -> at.x == 15 && at.y == 0)
            .withHeuristic(at -> Math.abs(15 - at.x) + Math.abs(at.y));
    SearchOptions options =
        SearchOptions.defaults()
            .withPlanner(planner)
            .withLimits(Limits.none().withMaxStates(20_000));

    assertThat(edgewise.plan(problem, options).best().map(Solution::cost)).hasValue(29.0);
  }

  /** The corridor winds to and fro, and has a wall beside every state. */
  @Test
  void inAMazeItIsGreedy() {
    Problem<Integer, Integer> maze =
        Problem.<Integer, Integer>of(
                0,
                n -> List.of(0, 1),
                (n, hop) -> hop == 0 ? Outcome.blocked() : Outcome.reached(n + 1, 1),
                n -> n == 300)
            .withHeuristic(n -> Math.min(300 - n, 50 + Math.abs(n % 20 - 10)));

    assertThat(edgewise.plan(maze, SearchOptions.defaults()).solutions().get(0).weight())
        .hasValue(50);
  }

  @ParameterizedTest
  @CsvSource({"w0, 7, 7", "dw, 2, 50", "schedule, fixed, 50", "schedule, Fixed, 50"})
  void givingAWeightSelectsTheFixedOne(String option, String value, double firstWeight) {
    assertThat(
            solve(1, 1, SearchOptions.defaults().withPlannerOption(option, value)).get(0).weight())
        .hasValue(firstWeight);
  }
}
