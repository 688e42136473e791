package dev.edgewise.manipulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.edgewise.api.Outcome;
import dev.edgewise.api.Problem;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.manipulator.internal.geometry.Pose;
import dev.edgewise.manipulator.internal.model.Joint;
import dev.edgewise.manipulator.internal.model.Robot;
import dev.edgewise.manipulator.internal.read.UrdfReader;
import dev.edgewise.spi.io.InputFile;
import dev.edgewise.testing.Places;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Public robots and scenes, against values computed apart from this project. */
class ArmDataTest {
  private static final String MESHES = "meshes/example-robot-data/robots/";

  private final Edgewise edgewise = Edgewise.create();

  @AfterEach
  void close() {
    edgewise.close();
  }

  private static List<String[]> rows(String name) throws IOException {
    return Files.readAllLines(Places.data("arm/expected/" + name)).stream()
        .map(line -> line.split(",", -1))
        .toList();
  }

  private static Map<String, String> problem(String robot, String scenario, int number) {
    Path folder = Places.data("arm/" + robot);
    String stem = folder + "/problems/" + scenario + "/%s%04d.yaml";
    return new HashMap<>(
        Map.of(
            "urdf",
            folder + "/" + robot + "_spherized.urdf",
            "srdf",
            folder + (robot.equals("ur5") ? "/ur5_spherized.srdf" : "/panda.srdf"),
            "scene",
            String.format(Locale.ROOT, stem, "scene", number),
            "request",
            String.format(Locale.ROOT, stem, "request", number)));
  }

  @ParameterizedTest
  @CsvSource({
    "panda-fk.csv, panda/panda_spherized.urdf",
    "ur5-fk.csv, ur5/ur5_spherized.urdf",
    "panda-mesh-fk.csv, " + MESHES + "panda_description/urdf/panda.urdf",
    "ur5-mesh-fk.csv, " + MESHES + "ur_description/urdf/ur5_robot.urdf"
  })
  void forwardKinematicsMatch(String expected, String urdf) throws IOException {
    Robot robot = UrdfReader.read(InputFile.of(Places.data("arm/" + urdf)), List.of());
    List<String[]> rows = rows(expected);
    int count = List.of(rows.get(0)).indexOf("root");
    assertThat(robot.obviousChain())
        .map(Joint::name)
        .isEqualTo(List.of(rows.get(0)).subList(0, count));
    assertThat(rows).hasSize(21);

    for (String[] row : rows.subList(1, rows.size())) {
      double[] pose = numbers(row, count + 2, row.length);
      assertThat(RobotTest.poseOf(robot, row[count + 1], numbers(row, 0, count)))
          .containsExactly(Pose.of(pose, Arrays.copyOfRange(pose, 3, 7)), within(1e-8));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"panda", "ur5"})
  void endsAndStraightLinesAreValidWhereExpected(String robot) throws Exception {
    List<String[]> rows = rows(robot + "-valid.csv");
    assertThat(rows).hasSize(211);
    for (String[] row : rows.subList(1, rows.size())) {
      Map<String, String> options = problem(robot, row[0], Integer.parseInt(row[1]));
      if (row[2].equals("false") || row[3].equals("false")) {
        assertThatThrownBy(() -> edgewise.load("manipulator", options))
            .hasMessageMatching(
                "the "
                    + (row[2].equals("false") ? "start" : "goal")
                    + " is in collision: \\w+ meets \\w+");
        continue;
      }
      Problem<Configuration, Motion> problem = RobotTest.load(edgewise, options);
      Motion straight = new Motion(problem.reversible().orElseThrow().goal());
      boolean free =
          problem.actionSet().openEvaluator().evaluate(problem.start(), straight)
              instanceof Outcome.Reached;
      // The reference samples the line, and so may differ on a graze.
      if (Math.abs(Double.parseDouble(row[8])) > 0.001) {
        assertThat(free).as("%s %s", row[0], row[1]).isEqualTo(row[4].equals("true"));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"panda, cage, false", "ur5, table_pick, false", "panda, bookshelf_thin, true"})
  void pathsAreFreeAtEveryMilliradian(String robot, String scenario, boolean meshes) {
    Map<String, String> options = problem(robot, scenario, 2);
    if (meshes) {
      options.put(
          "urdf", Places.data("arm/" + MESHES + "panda_description/urdf/panda.urdf").toString());
      options.put(
          "srdf", Places.data("arm/" + MESHES + "panda_description/srdf/panda.srdf").toString());
    }
    options.put("no-smooth", "true");

    RobotTest.assertFreeThroughout(options);
  }

  @Test
  void theMeshUr5PlansWithAnSrdfThatHasNoGroup() {
    Path folder = Places.data("arm/" + MESHES + "ur_description");

    RobotTest.assertFreeThroughout(
        Map.of(
            "urdf",
            folder + "/urdf/ur5_robot.urdf",
            "srdf",
            folder + "/srdf/ur5.srdf",
            "start",
            "0,-1,1,0,0,0",
            "goal",
            "2,-2,-1,1,1,1"));
  }

  private static double[] numbers(String[] row, int from, int to) {
    return Arrays.stream(row, from, to).mapToDouble(Double::parseDouble).toArray();
  }
}
