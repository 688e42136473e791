package dev.edgewise.grid2d;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.edgewise.api.ActionSet;
import dev.edgewise.api.CostFunction;
import dev.edgewise.api.Outcome;
import dev.edgewise.api.Result;
import dev.edgewise.api.Status;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.engine.LoadedProblem;
import dev.edgewise.spi.StateCodec;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The grid's rules, against a slow and obvious statement of them. */
class GridTest {
  private static final int SIDE = 12;
  private static final int SCALE = 3;

  @TempDir Path folder;
  private final Edgewise edgewise = Edgewise.create();

  @AfterEach
  void close() {
    edgewise.close();
  }

  @SuppressWarnings("unchecked")
  private LoadedProblem<Cell, Move> load(String... pairs) {
    Map<String, String> options =
        new HashMap<>(Map.of("map", "builtin:depot.map", "start", "6,30", "goal", "82,26"));
    for (int index = 0; index < pairs.length; index += 2) {
      options.put(pairs[index], pairs[index + 1]);
    }
    return (LoadedProblem<Cell, Move>) edgewise.load("grid2d", options);
  }

  @ParameterizedTest
  @CsvSource({"eight, 1, 1", "eight, 4, 3", "eight-cut, 3, 5", "eight-cut, 2, 1", "four, 5, 2"})
  void bothChecksAgreeWithTheDefinition(String actions, int footprint, int step) throws Exception {
    Random random = new Random(footprint);
    List<String> rows = new ArrayList<>();
    for (int y = 0; y < SIDE; y++) {
      boolean nearStart = y < 3;
      rows.add(
          Stream.generate(() -> nearStart || random.nextInt(8) > 0 ? "." : "@")
              .limit(SIDE)
              .collect(joining()));
    }
    Path map =
        Files.writeString(
            folder.resolve("m.map"), "height 12\nwidth 12\nmap\n" + String.join("\n", rows));
    for (String check : List.of("fast", "cells")) {
      ActionSet<Cell, Move> moves =
          load(
                  "map",
                  map.toString(),
                  "scale",
                  "" + SCALE,
                  "start",
                  "4,4",
                  "goal",
                  "4,4",
                  "actions",
                  actions,
                  "footprint",
                  "" + footprint,
                  "step",
                  "" + step,
                  "check",
                  check)
              .problem()
              .actionSet();
      for (int index = 0; index < SIDE * SCALE * SIDE * SCALE; index++) {
        Cell cell = new Cell(index % (SIDE * SCALE), index / (SIDE * SCALE));
        assertThat(moves.actions(cell)).hasSize(actions.equals("four") ? 4 : 8);
        for (Move move : moves.actions(cell)) {
          int dx = move.dx() / step;
          int dy = move.dy() / step;
          boolean clear = true;
          for (int i = 0; i <= step; i++) {
            int x = cell.x() + i * dx;
            int y = cell.y() + i * dy;
            clear &= fits(rows, footprint, x, y);
            if (actions.equals("eight") && i < step) {
              clear &= fits(rows, footprint, x + dx, y) && fits(rows, footprint, x, y + dy);
            }
          }
          assertThat(moves.openEvaluator().evaluate(cell, move) instanceof Outcome.Reached)
              .as("%s from %s, checking %s", move, cell, check)
              .isEqualTo(clear);
        }
      }
    }
  }

  private static boolean fits(List<String> rows, int footprint, int x, int y) {
    return IntStream.range(0, footprint * footprint)
        .allMatch(
            index -> {
              int column = x - footprint / 2 + index % footprint;
              int row = y - footprint / 2 + index / footprint;
              return Math.min(column, row) >= 0
                  && Math.max(column, row) < SIDE * SCALE
                  && rows.get(row / SCALE).charAt(column / SCALE) == '.';
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "1", "2.5", "13"})
  void everyHeuristicMeasuresToTheRegion(String tolerance) {
    List<Result<Cell, Move>> results =
        Stream.of("zero", "euclidean", "octile")
            .map(name -> load("heuristic", name, "tolerance", tolerance))
            .map(loaded -> edgewise.plan(loaded.problem(), loaded.searchOptions()))
            .toList();

    double dijkstra = results.get(0).best().orElseThrow().cost();
    for (Result<Cell, Move> result : results) {
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.best().orElseThrow().cost()).isCloseTo(dijkstra, within(1e-9));
    }
  }

  @Test
  void randomFactorsAreThePublishedOnes() {
    CostFunction<Cell, Move> cost = load("cost", "random").problem().cost();
    Move move = new Move(1, 0);

    assertThat(cost.cost(new Cell(0, 0), move, new Cell(1, 0), 1)).isEqualTo(57.08959594205581);
    assertThat(cost.cost(new Cell(100, 200), move, new Cell(101, 200), 1))
        .isCloseTo(87.29622325980546, within(1e-13));
  }

  @Test
  void cellsSurviveTextAndJson() {
    StateCodec<Cell> codec = load().domain().codec();
    Cell cell = new Cell(1234, 5);

    assertThat(codec.fromText(codec.toText(cell))).isEqualTo(cell);
    assertThat(codec.fromJson(codec.toJson(cell))).isEqualTo(cell);
    assertThatThrownBy(() -> codec.fromJson(List.of(1.5, 2))).hasMessageContaining("whole");
  }
}
