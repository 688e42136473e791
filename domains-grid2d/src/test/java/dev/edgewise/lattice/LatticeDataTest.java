package dev.edgewise.lattice;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewise.api.Result;
import dev.edgewise.api.Status;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.engine.LoadedProblem;
import dev.edgewise.grid2d.internal.ros.RosMap;
import dev.edgewise.grid2d.internal.ros.RosMapFile;
import dev.edgewise.spi.StateCodec;
import dev.edgewise.spi.io.InputFile;
import dev.edgewise.testing.Places;
import dev.edgewise.testing.Warnings;
import dev.edgewise.testkit.Check;
import dev.edgewise.testkit.Verdict;
import dev.edgewise.testkit.Verifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The cells of public ROS maps, and SBPL's own costs. Willow is in the benchmarks. */
class LatticeDataTest {
  private static final Edgewise EDGEWISE = Edgewise.create();

  @AfterAll
  static void close() {
    EDGEWISE.close();
  }

  private static Stream<List<String>> rows(String file) throws IOException {
    return Files.readAllLines(Places.data(file)).stream()
        .skip(1)
        .map(line -> List.of(line.split(",", -1)));
  }

  @TestFactory
  Stream<DynamicTest> rosMapsHaveTheirCells() throws IOException {
    return DynamicTest.stream(
        rows("ros/expected.csv"), row -> row.get(0), LatticeDataTest::assertCells);
  }

  private static void assertCells(List<String> row) {
    try (Warnings warnings = new Warnings()) {
      RosMap map = RosMapFile.read(InputFile.of(Places.data("ros").resolve(row.get(0))));
      long[] sums = new long[7];
      for (int y = 0; y < map.height(); y++) {
        for (int x = 0; x < map.width(); x++) {
          int value = map.occupancy(x, y);
          sums[value == 0 ? 0 : value == 100 ? 1 : value < 0 ? 2 : 3]++;
          sums[4] += Math.max(0, value);
          sums[5] += value == 100 ? x : 0;
          sums[6] += value == 100 ? y : 0;
        }
      }
      assertThat(map.width() + "," + map.height() + "," + map.resolution())
          .isEqualTo(String.join(",", row.subList(1, 4)));
      assertThat(Arrays.stream(sums).mapToObj(Long::toString))
          .containsExactlyElementsOf(row.subList(4, 11));
      if (row.get(0).startsWith("depot/")) {
        assertThat(warnings.all()).singleElement().asString().contains("8894 cells", "205", "0.25");
      } else if (row.get(0).startsWith("warehouse/")) {
        assertThat(warnings.all()).isEmpty();
      }
    }
  }

  /** Some expand over a million states. */
  @Test
  void environmentsHaveSbplsCosts() throws IOException {
    List<List<String>> rows =
        rows("lattice/expected.csv").filter(row -> !row.get(0).contains("willow")).toList();
    try (Warnings warnings = new Warnings()) {
      assertThat(rows).hasSize(21);
      rows.forEach(LatticeDataTest::assertCost);
      assertThat(warnings.all()).singleElement().asString().contains("cubicle", "unchecked");
    }
  }

  /**
   * The small environment gets every kind of planner; on the others one search at weight 1 must do.
   */
  private static void assertCost(List<String> row) {
    Path folder = Places.data("lattice");
    InputFile env = InputFile.of(folder.resolve(row.get(0)));
    Map<String, String> options =
        new HashMap<>(
            Map.of("env", env.name(), "primitives", folder.resolve(row.get(1)).toString()));
    if (!row.get(2).equals("point")) {
      double[] size =
          Stream.of(row.get(2).split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
      options.put("polygon", Floor.rectangle(size[0], size[1]));
    }
    StateCodec<GridPose> codec = Floor.codec(EDGEWISE, options);
    options.put("start", codec.toText(state(row.get(3))));
    options.put("goal", codec.toText(state(row.get(4))));
    for (String planner :
        row.get(0).contains("env1")
            ? List.of("aepase", "lazy", "ahead", "arastar")
            : List.of("wastar")) {
      options.put("planner", planner);
      Result<?, ?> result = Floor.plan(EDGEWISE, options);

      assertThat(result.status())
          .as("%s", row)
          .isEqualTo(row.get(5).equals("none") ? Status.NO_PATH : Status.OPTIMAL);
      result
          .best()
          .ifPresent(
              best ->
                  assertThat(best.cost()).as("%s", row).isEqualTo(Double.parseDouble(row.get(5))));
      assertThat(result.warnings())
          .hasSize(row.get(0).contains("cubicle") && options.containsKey("polygon") ? 1 : 0);
    }
  }

  @ParameterizedTest
  @CsvSource({"diff_5cm_r0.5.json, false", "ackermann_5cm_r1.json, true"})
  void nav2PrimitivesDriveAmongPillars(String primitives, String reverse) {
    Map<String, String> options =
        Map.of(
            "map",
            Places.data("ros/turtlebot3_world/map.yaml").toString(),
            "primitives",
            Places.data("lattice/nav2/" + primitives).toString(),
            "reverse",
            reverse,
            "polygon",
            Floor.rectangle(0.3, 0.2),
            "start",
            "-1.9,-0.5,0",
            "goal",
            "0.55,1.6,1.57");
    LoadedProblem<?, ?> loaded = EDGEWISE.load("lattice", options);

    assertThat(Floor.plan(EDGEWISE, options).status()).isEqualTo(Status.OPTIMAL);
    assertThat(
            Verifier.of(loaded)
                .withSeed(1)
                .run(
                    EDGEWISE,
                    Set.of(Check.CONSISTENCY, Check.PAIRWISE, Check.ESTIMATES, Check.CODEC)))
        .hasSize(4)
        .allMatch(verdict -> verdict.kind() == Verdict.Kind.PASSED);
  }

  private static GridPose state(String text) {
    int[] numbers = Stream.of(text.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
    return new GridPose(numbers[0], numbers[1], numbers[2]);
  }
}
