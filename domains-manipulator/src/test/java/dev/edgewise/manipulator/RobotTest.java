package dev.edgewise.manipulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.api.Problem;
import dev.edgewise.api.Result;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.api.Solution;
import dev.edgewise.api.Status;
import dev.edgewise.api.StopReason;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.manipulator.internal.geometry.Pose;
import dev.edgewise.manipulator.internal.model.Kinematics;
import dev.edgewise.manipulator.internal.model.Robot;
import dev.edgewise.manipulator.internal.read.Srdf;
import dev.edgewise.manipulator.internal.read.UrdfReader;
import dev.edgewise.spi.io.InputFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Small robots and scenes written here, with the faults that users have met in other planners. */
class RobotTest {
  private static final String BALL = "<sphere radius='0.1'/>";
  private static final String LIMIT = "<limit lower='-3' upper='3'/>";
  private static final String TURN = "<axis xyz='0 0 1'/>";

  @TempDir Path folder;
  private final Edgewise edgewise = Edgewise.create();
  private final Map<String, String> options = new HashMap<>(Map.of("start", "0", "goal", "1"));

  @AfterEach
  void close() {
    edgewise.close();
  }

  static double[] poseOf(Robot robot, String link, double... values) {
    Kinematics kinematics = new Kinematics(robot, robot.obviousChain(), Map.of());
    double[][] frames = kinematics.newFrames();
    kinematics.place(values, frames);
    return Pose.times(frames[kinematics.mount(link).frame], kinematics.mount(link).pose);
  }

  @SuppressWarnings("unchecked")
  static Problem<Configuration, Motion> load(Edgewise edgewise, Map<String, String> options) {
    return (Problem<Configuration, Motion>) edgewise.load("manipulator", options).problem();
  }

  /** Plans, and checks the path pose by pose, which shares nothing with the check of motions. */
  static void assertFreeThroughout(Map<String, String> options) {
    AtomicReference<Arm> arm = new AtomicReference<>();
    try (Edgewise edgewise =
        Edgewise.builder().bind(Spy.Report.class, arm::set).plugin(new Spy.Provider()).build()) {
      Map<String, String> watched = new HashMap<>(options);
      watched.put("cost", "spy");
      Solution<Configuration, Motion> path =
          edgewise
              .plan(load(edgewise, watched), SearchOptions.defaults().withPlanner("lazy"))
              .best()
              .orElseThrow();
      List<Configuration> poses = path.states();
      assertThat(poses).startsWith(arm.get().start()).endsWith(arm.get().goal());
      assertThat(path.actions()).map(Motion::target).isEqualTo(poses.subList(1, poses.size()));
      double length = 0;
      int grazes = 0;
      for (int index = 1; index < poses.size(); index++) {
        double segment = poses.get(index - 1).distanceTo(poses.get(index));
        length += segment;
        for (int step = 0; step < segment * 1000; step++) {
          grazes +=
              arm.get()
                      .isFree(
                          poses.get(index - 1).towards(poses.get(index), step / (segment * 1000)))
                  ? 0
                  : 1;
        }
      }
      assertThat(grazes).as("poses within the half millimetre that may graze").isLessThan(20);
      assertThat(path.cost()).isCloseTo(length, within(1e-9));
    }
  }

  private static String link(String name, String at, String shape) {
    return "<link name='%s'><collision><origin xyz='%s'/><geometry>%s</geometry></collision></link>"
        .formatted(name, at, shape);
  }

  private static String joint(String name, String type, String parent, String child, String body) {
    return "<joint name='%s' type='%s'><parent link='%s'/><child link='%s'/>%s</joint>"
        .formatted(name, type, parent, child, body);
  }

  /** One joint, which swings a shape at 1 m from its axis. */
  private static String swing(String type, String body, String shape) {
    return "<link name='base'/>"
        + link("arm", "1 0 0", shape)
        + joint("elbow", type, "base", "arm", body);
  }

  private Path file(String option, String name, String text) throws IOException {
    Path path = folder.resolve(name);
    Files.createDirectories(path.getParent());
    options.put(option, Files.writeString(path, text).toString());
    return path;
  }

  private Robot robot(String body) throws IOException {
    return UrdfReader.read(
        InputFile.of(file("urdf", "pkg/urdf/r.urdf", "<robot name='r'>" + body + "</robot>")),
        List.of());
  }

  private void obstacle(String fields) throws IOException {
    file("scene", "s.yaml", "world: {collision_objects: [{id: post, " + fields + "}]}");
  }

  private static String ballAt(String position) {
    return "primitives: [{type: sphere, dimensions: [0.01]}], primitive_poses: [{position: "
        + position
        + "}]";
  }

  private Result<Configuration, Motion> plan() {
    return edgewise.plan(load(edgewise, options), SearchOptions.defaults());
  }

  private void assertRefused(String... words) {
    assertThatThrownBy(this::plan)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void originsAndAxesKeepTheirMeaningInAGermanLocale() throws IOException {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThat(
              poseOf(robot(swing("revolute", "<origin xyz=' 0  0 .5 '/>" + LIMIT, BALL)), "arm", 0))
          .containsExactly(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0.5);
      for (String[] axis :
          new String[][] {
            {"<axis xyz='-1 0 0'/>", "-2,0,0"},
            {"<axis xyz='0.6 0 -0.8'/>", "1.2,0,-1.6"},
            {"", "2,0,0"}
          }) {
        double[] pose = poseOf(robot(swing("prismatic", axis[0] + LIMIT, BALL)), "arm", 2);
        assertThat(Configuration.of(pose[3], pose[7], pose[11]).toArray())
            .containsExactly(
                Stream.of(axis[1].split(",", -1)).mapToDouble(Double::parseDouble).toArray(),
                within(1e-12));
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @CsvSource({"3.0, -3.0, 3.2831853", "7.0, 7.2, 7.2"})
  void aContinuousJointGoesTheShortWay(String start, String goal, double end) throws IOException {
    robot(swing("continuous", TURN, BALL));
    options.putAll(Map.of("start", start, "goal", goal));

    Solution<Configuration, Motion> path = plan().best().orElseThrow();

    assertThat(path.states().get(0).toString()).isEqualTo(start);
    assertThat(path.states().get(path.actions().size()).get(0)).isCloseTo(end, within(1e-7));
    assertThat(path.cost()).isLessThan(0.3);
  }

  @Test
  void aMimicIsNoDegreeOfFreedomAndMovesAboutItsOwnAxis() throws IOException {
    Robot robot =
        robot(
            swing("revolute", TURN + LIMIT, BALL)
                + "<link name='finger'/>"
                + joint(
                    "slide",
                    "prismatic",
                    "base",
                    "finger",
                    "<axis xyz='0 1 0'/><mimic joint='elbow' multiplier='2' offset='1'/>" + LIMIT));

    assertThat(poseOf(robot, "finger", 0.5)[7]).isEqualTo(2);
    assertThat(plan().best().orElseThrow().states().get(0).size()).isOne();
  }

  @Test
  void aLinkBeyondTheTipCollidesWithAnObjectAtItsComposedPose() throws IOException {
    robot(
        swing("revolute", TURN + LIMIT, BALL)
            + link("tool", "2 0 0", BALL)
            + joint("mount", "fixed", "arm", "tool", ""));
    file(
        "srdf",
        "r.srdf",
        "<robot><group name='g'><chain base_link='base' tip_link='arm'/></group><group_state group='g' name='rest'><joint name='elbow' value='0'/></group_state></robot>");
    obstacle(
        "pose: {position: [1, 0, 0], orientation: {x: 0, y: 0, z: 1, w: 1}}, "
            + ballAt("[0, -1, 0]"));
    options.putAll(Map.of("group", "g", "start", "rest"));
    assertRefused("the start is in collision: tool meets post");

    options.putAll(Map.of("start", "1", "goal", "rest"));
    assertRefused("the goal is in collision");
    options.put("goal", "3.5");
    assertRefused("the goal is beyond the limits of elbow");
    options.put("goal", "nap");
    assertRefused("goal must be 1 number or one of [rest]");
  }

  @Test
  void aThinObstacleIsNeverSteppedOverAndARoadmapWithoutAPathProvesNothing() throws IOException {
    robot(swing("revolute", TURN + LIMIT, "<sphere radius='0.001'/>"));
    obstacle(
        "primitives: [{type: box, dimensions: [1, 0.0001, 1]}], primitive_poses: [{position: [1, 0.123, 0]}]");
    options.put("samples", "200");

    assertThat(plan().status()).isEqualTo(Status.UNKNOWN);
    assertThat(plan().stoppedBy()).isEqualTo(StopReason.FINISHED);
  }

  @Test
  void meshesLoadInEveryFormatWithTheirScaleAndKeepTheirHollows() throws IOException {
    // Two walls at y = ±1, to be scaled to ±0.2.
    float[] points = {-1, 1, -1, 1, 1, -1, 0, 1, 1, -1, -1, -1, 1, -1, -1, 0, -1, 1};
    ByteBuffer binary =
        ByteBuffer.allocate(184)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put("solid, they say".getBytes(UTF_8))
            .putInt(80, 2);
    StringBuilder corners = new StringBuilder();
    for (int index = 0; index < points.length; index++) {
      binary.putFloat(96 + index / 9 * 50 + index % 9 * 4, points[index]);
      corners.append(index % 3 == 0 ? "\r\nv " : " ").append(points[index]);
    }
    Path meshes = Files.createDirectories(folder.resolve("pkg/meshes"));
    Files.write(meshes.resolve("b.stl"), binary.array());
    Files.writeString(
        meshes.resolve("t.STL"),
        "solid walls" + corners.toString().replace("v ", "vertex ") + "\nendsolid");
    Files.writeString(meshes.resolve("o.obj"), corners + "\nf 1/1 2/1 3/1\nf -3 -2 -1");

    for (String name :
        List.of(
            "package://pkg/meshes/b.stl", "../meshes/t.STL", "package://renamed/meshes/o.obj")) {
      robot(swing("revolute", TURN + LIMIT, "<mesh filename='" + name + "' scale='0.2 0.2 0.2'/>"));
      options.put("goal", "0.1");
      obstacle(ballAt("[1, 0, 0]"));
      assertThat(plan().status()).as(name).isEqualTo(Status.OPTIMAL);
      obstacle(ballAt("[1, 0.205, 0]"));
      assertRefused("arm meets post");
    }

    Files.write(meshes.resolve("b.stl"), binary.putInt(80, (int) 4_000_000_000L).array());
    assertThatThrownBy(() -> robot(swing("fixed", "", "<mesh filename='../meshes/b.stl'/>")))
        .hasMessageContaining("claims 4000000000 triangles");
  }

  static Stream<Arguments> badRobots() {
    String loop =
        "<link name='a'/><link name='b'/>"
            + joint("ab", "fixed", "a", "b", "")
            + joint("ba", "fixed", "b", "a", "");
    return Stream.of(
        Arguments.of(
            swing("revolute", "<origin xyz='0 0'/>" + LIMIT, BALL),
            "joint 'elbow': xyz=\"0 0\" of <origin> must be 3 numbers"),
        Arguments.of(swing("ball", "", BALL), "the type 'ball' is not supported"),
        Arguments.of(swing("revolute", "", BALL), "needs <limit>"),
        Arguments.of(
            swing("fixed", "", "<mesh filename='package://p/gone.stl'/>"),
            "link 'arm': the mesh package://p/gone.stl is missing"),
        Arguments.of(swing("fixed", "", "<mesh filename='a.ply'/>"), "convert it to STL or OBJ"),
        Arguments.of(swing("fixed", "<origin xyz='${x} 0 0'/>", BALL), "expand it first: xacro "),
        Arguments.of("<xacro:include filename='x'/>", "is a xacro file"),
        Arguments.of(loop, "cycle"),
        Arguments.of(swing("fixed", "", BALL) + loop, "cycle"),
        Arguments.of("<a>".repeat(5000), "line 1"));
  }

  @ParameterizedTest
  @MethodSource("badRobots")
  void aBadUrdfIsRefusedWithItsCause(String body, String cause) {
    assertThatThrownBy(() -> robot(body))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void xmlEntitiesAreNotResolved() throws IOException {
    Path own = Files.writeString(folder.resolve("own.txt"), "private words");
    file(
        "urdf",
        "e.urdf",
        "<!DOCTYPE robot [<!ENTITY e SYSTEM '" + own.toUri() + "'>]><robot>&e;</robot>");

    assertThatThrownBy(this::plan)
        .hasMessageContaining("DOCTYPE")
        .hasMessageNotContaining("private words");
  }

  @Test
  void anUnknownLinkInDisableCollisionsIsAWarning() throws IOException {
    Robot robot = robot(swing("revolute", LIMIT, BALL));
    List<String> warnings =
        Srdf.read(
                InputFile.of(
                    file(
                        "srdf",
                        "r.srdf",
                        "<robot><disable_collisions link1='arm' link2='ghost'/></robot>")),
                robot)
            .warnings();

    assertThat(warnings).singleElement().asString().endsWith("ghost");
  }

  static Stream<Arguments> badYaml() {
    String goal = "goal_constraints: [{joint_constraints: [{joint_name: elbow, position: 1}]}]\n";
    String aliases =
        IntStream.range(1, 30)
            .mapToObj(n -> "k%1$s: &a%1$s [*a%2$s, *a%2$s, *a%2$s]\n".formatted(n, n - 1))
            .collect(joining("", "k0: &a0 [x]\n", ""));
    return Stream.of(
        Arguments.of("scene", "world: {octomap: {octomap: {data: [1]}}}", "octomap"),
        Arguments.of("scene", "world: {collision_objects: !!java.io.File x}", "must be a list"),
        Arguments.of("scene", aliases, "too large"),
        Arguments.of("scene", "a: " + "[".repeat(5000), "nested too deeply"),
        Arguments.of(
            "request", "goal_constraints: [{position_constraints: [x]}]", "position_constraints"),
        Arguments.of(
            "request",
            goal + "path_constraints: {orientation_constraints: [x]}",
            "path_constraints"));
  }

  @ParameterizedTest
  @MethodSource("badYaml")
  void whatCannotBeHonouredIsRefusedByName(String option, String text, String name)
      throws IOException {
    robot(swing("revolute", TURN + LIMIT, BALL));
    file(option, "bad.yaml", text);

    assertRefused(name);
  }
}
