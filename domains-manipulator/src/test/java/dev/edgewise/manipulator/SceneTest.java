package dev.edgewise.manipulator;

import static dev.edgewise.manipulator.Crane.AT_MAST;
import static dev.edgewise.manipulator.Crane.at;
import static dev.edgewise.manipulator.Crane.ball;
import static dev.edgewise.manipulator.Crane.file;
import static dev.edgewise.manipulator.Crane.world;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.api.Result;
import dev.edgewise.api.Status;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.spi.io.InputFile;
import java.util.Collections;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Planning scenes mean what they mean to MoveIt, or earn a message. */
class SceneTest {
  private static final String POST = ball("post", "1, 0, 0");
  private static final String HAND_MAY_TOUCH_MAST =
      "<disable_collisions link1='hand' link2='mast'/>";
  private static final String WHEELS =
      "<virtual_joint name='wheels' type='planar' parent_frame='odom' child_link='foot'/>";

  private static String in(String frame, String object) {
    return "header: {frame_id: " + frame + "}, " + object;
  }

  private static String matrix(String a, String b, boolean above, boolean below) {
    return "allowed_collision_matrix: {entry_names: [%s, %s], entry_values: [[false, %s], [%s, false]]}\n"
        .formatted(a, b, above, below);
  }

  private static String grip(String name, double value) {
    return "robot_state: {joint_state: {name: [%s], position: [%s]}}\n".formatted(name, value);
  }

  /** Each puts something where the hand is at 0, and nothing where it is at 1. */
  static Stream<String> scenesThatBlockZero() {
    String far = ball("post", "5, 5, 5");
    return Stream.of(
        world(in("/deck", ball("post", "1, 0, -0.5"))),
        world(in("hand", ball("post", "0, -1, 0"))) + grip("turn", Math.PI / 2),
        world(ball("far", "5, 5, 5"), in("far", ball("post", "-4, -5, -5"))),
        world(
            ball("far", "5, 5, 5")
                + ", subframe_names: [tip], subframe_poses: [{position: [0, 0, 1]}]",
            in("far/tip", ball("post", "-4, -5, -6"))),
        world(in("world", ball("post", "1, 0, 0.75")))
            + "fixed_frame_transforms: [{header: {frame_id: world}, child_frame_id: foot,"
            + " transform: {translation: [0, 0, -0.75]}}]",
        world(in("map", POST))
            + "fixed_frame_transforms: [{header: {frame_id: map}, child_frame_id: map,"
            + " transform: {translation: [0, 0, 0]}}]",
        world(far, POST + ", operation: \"\\x02\""),
        world(far, "id: post, operation: 3, pose: {position: [1, 0, 0]}"),
        world(POST, ball("other", "0.54, 0.84, 0"), "id: other, operation: remove"),
        world() + "---\nis_diff: true\n" + world(POST) + "---\n",
        world(
            "id: post, primitives: [{type: 3, dimensions: [1, 0.01, 0]}], primitive_poses: [{position: [1, 0, 0.5]}]"),
        world(
            "id: post, primitives: [{type: 4, dimensions: [1, 0.6]}], primitive_poses: [{position: [1, 0, -0.55]}]"),
        world(
            "id: wall, planes: [{coef: [-2, 0, 0, 2.1]}], plane_poses: [{position: [0, 900, 0]}]"),
        world(
            "id: sheet, meshes: [{vertices: [[0, 0, -1], [0, 0, 1], {x: 1, y: 0, z: 0}],"
                + " triangles: [{vertex_indices: [0, 1, 2]}]}], mesh_poses: [{position: [0.5, 0, 0]}]"),
        world(ball("post", "1.5, 0, 0")) + grip("grip", 0.3004));
  }

  @ParameterizedTest
  @MethodSource("scenesThatBlockZero")
  void anObjectIsWhereMoveItPutsIt(String yaml) {
    ArmWorld world = Crane.in(yaml);

    assertThat(world.isFree(at(0))).isFalse();
    assertThat(world.isFree(at(1))).isTrue();
    assertThat(world.warnings()).isEmpty();
  }

  @Test
  void aMovedBaseSeesThePlanningFrameFromWhereItStands() {
    ArmWorld world =
        Crane.withSrdf(WHEELS)
            .withScene(
                file(
                    "s.yaml",
                    world(in("odom", ball("post", "10, 21, 0")), in("foot", ball("own", "0, 1, 0")))
                        + "robot_state: {multi_dof_joint_state: {joint_names: [wheels],"
                        + " transforms: [{translation: [10, 20, 0], rotation: [0, 0, 1, 1]}]}}"));

    assertThat(world.obstacle("post").pose().x()).isCloseTo(1, within(1e-12));
    assertThat(world.obstacle("post").pose().y()).isCloseTo(0, within(1e-12));
    assertThat(world.obstacle("own").pose()).isEqualTo(Pose3d.of(0, 1, 0));
  }

  static Stream<Arguments> warned() {
    return Stream.of(
        Arguments.of(world() + "is_diff: true", "is_diff"),
        Arguments.of(world(POST) + "---\n" + world(), "line 3: this scene replaces"),
        Arguments.of(world(POST, ball("post", "5, 5, 5")), "'post' replaces"),
        Arguments.of("world: {cuboid: {a: 1}}", "'cuboid' is unknown"),
        Arguments.of(world() + grip("gripp", 0.3), "no joint 'gripp'"),
        Arguments.of(world() + grip("grip", 0.4), "grip is held beyond its limits"),
        Arguments.of(world(in("hand", ball("post", "5, 0, 0"))), "no position is given for turn"),
        Arguments.of(world() + "link_padding: [{link_name: hnad, padding: 1}]", "no link 'hnad'"),
        Arguments.of(world(ball("table", "0, 0, -0.2")), "ignored: foot meets table"));
  }

  @ParameterizedTest
  @MethodSource("warned")
  void aWarningReachesTheWorldAndTheResult(String yaml, String words) {
    ArmWorld world = Crane.in(yaml);

    assertThat(world.warnings()).anyMatch(warning -> warning.contains(words));
    try (Edgewise edgewise = Edgewise.create()) {
      Result<Configuration, Motion> result = edgewise.plan(world.problem(at(0), at(1)), Heron.LAZY);
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.warnings()).containsAll(world.warnings());
    }
  }

  static Stream<Arguments> refused() {
    return Stream.of(
        Arguments.of("world: {collision_object: [{id: a}]}", "did you mean 'collision_objects'"),
        Arguments.of(world("id: a, primitive: [{type: 1}]"), "did you mean 'primitives'"),
        Arguments.of("world: [{id: a}]", "world must be a map"),
        Arguments.of(world("id: a"), "'a' has no primitives, meshes or planes"),
        Arguments.of("world: {collision_objects: ['...']}", "--full-length"),
        Arguments.of(world(in("table", POST)), "the frame 'table'"),
        Arguments.of(world("id: a, operation: move"), "no such object"),
        Arguments.of(world(POST + ", operation: 7"), "must be add, remove, append or move"),
        Arguments.of(world(POST + ", pose: {position: {x: 1,5, y: 0, z: 0}}"), "decimal comma"),
        Arguments.of(
            world("id: a, meshes: [{vertices: [[0, 0, 0]], triangles: [[0, 0, 4]]}]"),
            "no vertex 4"),
        Arguments.of(world() + grip("grip", 30), "grip is held beyond its limits"),
        Arguments.of(world() + "link_scale: [{link_name: hand, scale: 0}]", "must be above 0"),
        Arguments.of(
            world()
                + "robot_state: {multi_dof_joint_state: {joint_names: [wheels], transforms: [{translation: [1, 0, 0]}]}}",
            "moves 'wheels'"),
        Arguments.of(
            world(Collections.nCopies(2001, POST + ", operation: append").toArray(String[]::new)),
            "too many shapes"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("refused")
  void whatCannotBeMeantIsRefusedWithItsLine(String yaml, String words) {
    assertThatThrownBy(() -> Crane.in(yaml).isFree(at(0)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("scene.yaml line ", words);
  }

  @Test
  void theMatrixWinsOverTheSrdfByItsUpperTriangle() {
    ArmWorld robot = Crane.withSrdf(HAND_MAY_TOUCH_MAST);
    Function<String, ArmWorld> with = matrix -> robot.withScene(file("s.yaml", world() + matrix));

    assertThat(robot.isFree(AT_MAST)).isTrue();
    assertThat(with.apply(matrix("hand", "mast", false, false)).isFree(AT_MAST)).isFalse();
    assertThat(with.apply(matrix("hand", "mast", false, true)).isFree(AT_MAST)).isFalse();
    assertThat(with.apply(matrix("hand", "mast", true, false)).isFree(AT_MAST)).isTrue();
    ArmWorld silent = with.apply(matrix("hand", "foot", true, true));
    assertThat(silent.isFree(AT_MAST)).isTrue();
    assertThat(silent.warnings()).singleElement().asString().endsWith("mast and hand");
  }

  @Test
  void defaultEntriesHoldWhereThereIsNoOtherAndMustAgree() {
    String defaults =
        world(POST)
            + "allowed_collision_matrix: {default_entry_names: [%s], default_entry_values: [%s]}";

    assertThat(Crane.in(defaults.formatted("post", "true")).isFree(at(0))).isTrue();
    assertThat(Crane.in(defaults.formatted("post, hand", "true, false")).isFree(at(0))).isFalse();
  }

  @Test
  void theSrdfsDefaultsHoldAgainstObjectsAndYieldToItsEnabledPairs() {
    ArmWorld world =
        Crane.withSrdf(
                "<disable_default_collisions link='hand'/><enable_collisions link1='hand' link2='mast'/>")
            .withScene(file("s.yaml", world(POST)));

    assertThat(world.isFree(at(0))).isTrue();
    assertThat(world.isFree(AT_MAST)).isFalse();
  }

  @Test
  void anObjectWithALinksNameIsNotSwitchedOff() {
    ArmWorld world =
        Crane.withSrdf(HAND_MAY_TOUCH_MAST)
            .withScene(file("s.yaml", world(ball("mast", "1, 0, 0"))));

    assertThat(world.isFree(at(0))).isFalse();
    assertThat(world.warnings()).singleElement().asString().contains("also the name of a link");
  }

  @Test
  void withoutAnSrdfTheFirstLinkIsTestedAgainstWhatIsFixedToTheRoot() {
    assertThat(Crane.BARE.isFree(Configuration.of(-Math.PI / 2, 0))).isFalse();
    assertThat(Crane.BARE.isFree(Configuration.of(0, 0))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cell\n* my post\n1 0 1\n0 0 0 1\n1\ncylinder\n0.01 2\n0 0 0\n0 0 0 1\n0 0 0 0\n1\ntip\n0 0 1\n0 0 0 1\n.\n",
        "\r\n* my post\r\n1\r\nbox\r\n0.1 0.1 2\r\n1 0 1\r\n0 0 0 1\r\n1 0 0 1\r\n.",
        "(noname)+\n* my post\n1\nmesh\n3 1\n0 0 0\n0 0 -2\n0.1 0 0\n0 1 2\n1 0 1\n0 0 0 1\n0 0 0 0\n.\n"
      })
  void textScenesOfBothFormsAreReadWholeOrNotAtAll(String text) {
    ArmWorld world = Crane.ALONE.withScene(file("s.scene", text));

    assertThat(world.obstacle("my post").pose()).isEqualTo(Pose3d.of(1, 0, 1));
    assertThat(world.isFree(at(0))).isFalse();
    assertThat(world.isFree(at(1))).isTrue();
    for (int length = 0; length < text.lastIndexOf('.'); length++) {
      InputFile cut = file("s.scene", text.substring(0, length));
      assertThatThrownBy(() -> Crane.ALONE.withScene(cut))
          .isInstanceOf(InvalidInputException.class);
    }
  }
}
