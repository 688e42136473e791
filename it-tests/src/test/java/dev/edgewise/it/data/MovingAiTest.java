package dev.edgewise.it.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgewise.api.Result;
import dev.edgewise.api.Status;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.engine.LoadedProblem;
import dev.edgewise.it.Places;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Samples of every MovingAI scenario file end at their published lengths. */
class MovingAiTest {
  private static final int SAMPLES = 6;

  @Test
  void samplesOfEverySetMatch() throws IOException {
    List<Path> scenarios;
    try (Stream<Path> files = Files.walk(Places.data("movingai"))) {
      scenarios = files.filter(file -> file.toString().endsWith(".scen")).sorted().toList();
    }
    assertThat(scenarios).hasSizeGreaterThan(20);
    try (Edgewise edgewise = Edgewise.create()) {
      for (Path scenario : scenarios) {
        List<String> rows =
            Files.readAllLines(scenario).stream().skip(1).filter(row -> !row.isBlank()).toList();
        for (int sample = 0; sample < SAMPLES; sample++) {
          check(edgewise, scenario, rows.get(sample * (rows.size() - 1) / (SAMPLES - 1)));
        }
      }
    }
  }

  private static void check(Edgewise edgewise, Path scenario, String row) {
    String[] field = row.strip().split("\\s+", -1);
    Path map = scenario.resolveSibling(Path.of(field[1]).getFileName());
    LoadedProblem<?, ?> loaded =
        edgewise.load(
            "grid2d",
            Map.of(
                "map", map.toString(),
                "start", field[4] + "," + field[5],
                "goal", field[6] + "," + field[7]));

    Result<?, ?> result = edgewise.plan(loaded.problem(), loaded.searchOptions());

    double length = Double.parseDouble(field[8]);
    boolean twoDecimals = field[8].matches("\\d+\\.\\d\\d");
    assertThat(result.status()).as(row).isEqualTo(Status.OPTIMAL);
    assertThat(result.best().orElseThrow().cost())
        .as("%s: %s", scenario, row)
        .isCloseTo(length, within(Math.max(twoDecimals ? 0.006 : 1e-6, 1e-5 * length)));
  }
}
