package dev.edgewise.manipulator;

import static dev.edgewise.manipulator.Heron.ALONE;
import static dev.edgewise.manipulator.Heron.AT_SHELF;
import static dev.edgewise.manipulator.Heron.HOME;
import static dev.edgewise.manipulator.Heron.LAZY;
import static dev.edgewise.manipulator.Heron.LOWER;
import static dev.edgewise.manipulator.Heron.UPPER;
import static dev.edgewise.manipulator.Swing.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.api.Limits;
import dev.edgewise.api.Result;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.manipulator.internal.geometry.Pose;
import dev.edgewise.testing.Places;
import dev.edgewise.testing.Run;
import dev.edgewise.testing.Warnings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The typed API. */
class ArmWorldTest {
  @TempDir Path folder;
  private final Edgewise edgewise = Edgewise.create();

  @AfterEach
  void close() {
    edgewise.close();
  }

  static Stream<Arguments> settings() {
    return Stream.of(
        Arguments.of(AT_SHELF, Heron.options()),
        Arguments.of(
            AT_SHELF.withSeed(7).withSamples(200).withSmoothing(false).withClearanceCost(0.05),
            Heron.options(
                "seed",
                "7",
                "samples",
                "200",
                "no-smooth",
                "true",
                "cost",
                "clearance",
                "margin",
                "0.05")),
        Arguments.of(
            AT_SHELF.withLattice(0.4), Heron.options("actions", "lattice", "joint-step", "0.4")));
  }

  @ParameterizedTest
  @MethodSource("settings")
  void itGivesThePlugInsAnswers(ArmWorld world, Map<String, String> options) {
    SearchOptions search = LAZY.withLimits(Limits.none().withBound(100));
    Result<Configuration, Motion> typed = edgewise.plan(world.problem(LOWER, UPPER), search);
    Result<Configuration, Motion> loaded = edgewise.plan(RobotTest.load(edgewise, options), search);

    assertThat(typed.orElseThrow().states())
        .hasSizeGreaterThan(2)
        .isEqualTo(loaded.orElseThrow().states());
    assertThat(typed.orElseThrow().cost()).isEqualTo(loaded.orElseThrow().cost());
    assertThat(typed.scope()).isEqualTo(loaded.scope());
  }

  @Test
  void theManualsExampleGoesAroundItsBox() throws IOException {
    Run run = runExample(0, 10);

    assertThat(run.err()).isEmpty();
    assertThat(run.out().lines())
        .hasSizeGreaterThan(2)
        .startsWith(ALONE.jointValues(HOME).toString())
        .allMatch(line -> line.startsWith("{base_turn="));
  }

  @Test
  @Tag("thorough")
  void theManualsPegIsPickedAndPlaced() throws IOException {
    Run run = runExample(1, 20);

    assertThat(run.err()).isEmpty();
    assertThat(run.out().lines().map(Double::parseDouble))
        .hasSize(2)
        .allMatch(length -> length > 1);
  }

  private Run runExample(int index, int mostLines) throws IOException {
    Matcher block =
        Pattern.compile("```java\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Places.root().resolve("docs/manipulator.md")));
    for (int found = 0; found <= index; found++) {
      assertThat(block.find()).isTrue();
    }
    assertThat(block.group(1).lines()).hasSizeLessThanOrEqualTo(mostLines);
    String example = block.group(1);
    for (String name : List.of("heron.urdf", "heron.srdf", "shelf.yaml")) {
      Path copy = Files.writeString(folder.resolve(name), Heron.file(name).readText(100_000));
      example = example.replace(name, copy.toString().replace('\\', '/'));
    }
    Path source =
        Files.writeString(
            folder.resolve("Example.java"),
            """
            import dev.edgewise.api.*;
            import dev.edgewise.engine.Edgewise;
            import dev.edgewise.manipulator.*;
            import java.nio.file.Path;
            class Example { public static void main(String[] arguments) { %s } }
            """
                .formatted(example));

    return Run.java("-XX:TieredStopAtLevel=1", source.toString());
  }

  @Test
  void anObstacleIsAddedMovedAndRemovedInNewWorlds() throws IOException {
    ArmWorld empty = Swing.in(folder);
    Obstacle post = Obstacle.cylinder("post", 0.05, 2).at(1, 0, 0.9);
    ArmWorld added = empty.withObstacle(post);
    ArmWorld moved = added.withObstacle(post.at(-1, 0, 0));
    ArmWorld removed = moved.withoutObstacle("post");

    assertThat(Stream.of(empty, added, moved, removed).map(world -> world.isFree(at(-1), at(1))))
        .containsExactly(true, false, true, true);
    assertThat(Stream.of(empty, added, moved, removed).map(world -> world.isFree(at(Math.PI))))
        .containsExactly(true, true, false, true);
    assertThat(added.obstacles()).containsExactly(Obstacle.cylinder("post", 0.05, 2).at(1, 0, 0.9));
    assertThat(removed.obstacles()).isEmpty();
  }

  @Test
  void eachShapeHasItsSizeAndPose() throws IOException {
    ArmWorld world = Swing.in(folder);
    // Each reaches 0.5 m along x from its origin, and the ball begins at 0.9.
    Path obj =
        Files.writeString(
            folder.resolve("m.obj"), "v 500 -99 -99\nv 500 99 -99\nv 500 0 99\nf 1 2 3");
    Pose3d origin = Pose3d.of(0, 0, 0);
    for (Obstacle shape :
        List.of(
            Obstacle.box("box", 1, 0.1, 0.2),
            Obstacle.box("turned", 0.1, 1, 0.2).at(origin.withRollPitchYaw(0, 0, Math.PI / 2)),
            Obstacle.sphere("sphere", 0.5),
            Obstacle.cylinder("upright", 0.5, 0.1),
            Obstacle.cylinder("lying", 0.1, 1).at(origin.withRollPitchYaw(0, Math.PI / 2, 0)),
            Obstacle.mesh(
                "arrays",
                new double[] {0.5, -1, -1, 9, 9, 9, 0.5, 1, -1, 0.5, 0, 1},
                new int[] {0, 2, 3}),
            Obstacle.mesh("file", obj, 0.001))) {
      assertThat(world.withObstacle(shape.at(0.399, 0, 0)).isFree(at(0))).as(shape.id()).isTrue();
      assertThat(world.withObstacle(shape.at(0.401, 0, 0)).isFree(at(0))).as(shape.id()).isFalse();
    }
  }

  @Test
  void rollPitchAndYawAreUrdfs() {
    assertThat(Pose.of(Pose3d.of(1, 2, 3).withRollPitchYaw(0.3, -1.1, 2.5)))
        .containsExactly(
            Pose.ofRollPitchYaw(new double[] {1, 2, 3}, new double[] {0.3, -1.1, 2.5}),
            within(1e-12));
  }

  @Test
  void aScenesObjectMovesAsAWholeByItsFirstShape() throws IOException {
    Path scene =
        Files.writeString(
            folder.resolve("s.yaml"),
            """
            world:
              collision_objects:
                - id: pair
                  primitives: [{type: sphere, dimensions: [0.01]}, {type: sphere, dimensions: [0.01]}]
                  primitive_poses: [{position: [3, 0, 0], orientation: [0, 0, 1, 1]}, {position: [1, 0, 0]}]
            """);
    ArmWorld world = Swing.in(folder).withScene(scene);
    ArmWorld moved = world.withObstacle(world.obstacle("pair").at(2, 1, 0));

    assertThat(world.obstacle("pair").pose()).isEqualTo(new Pose3d(3, 0, 0, 0, 0, 1, 1));
    assertThat(world.isFree(at(0))).isFalse();
    assertThat(moved.isFree(at(0))).isTrue();
    assertThat(moved.isFree(at(Math.PI / 2))).isFalse();
  }

  @Test
  void aSecondSceneReplacesTheFirstAndKeepsWhatCodeAdded() throws IOException {
    Obstacle own = Obstacle.sphere("own", 0.1).at(3, 0, 0);
    Path empty = Files.writeString(folder.resolve("s.yaml"), "world: {}");

    assertThat(AT_SHELF.withObstacle(own).withScene(empty).obstacles()).containsExactly(own);
  }

  @Test
  void jointsGoByName() {
    Map<String, Double> named = AT_SHELF.jointValues(LOWER);

    assertThat(named.keySet()).containsExactlyElementsOf(AT_SHELF.joints());
    assertThat(named).containsEntry("base_turn", -0.3).containsEntry("elbow_bend", 1.37);
    assertThat(AT_SHELF.configuration(new TreeMap<>(named))).isEqualTo(LOWER);
  }

  @Test
  void aHeldJointStandsWhereItIsTold() throws IOException {
    ArmWorld world = Swing.in(folder).withObstacle(Obstacle.sphere("far", 0.1).at(1.5, 0, 0));
    Map<String, Double> state = Map.of("turn", 0.0, "reach", 0.5);
    ArmWorld reaching = world.withHeldJoints(state);

    assertThat(world.isFree(at(0))).isTrue();
    assertThat(reaching.isFree(reaching.configuration(state))).isFalse();
    assertRefused(() -> world.configuration(state), "moves reach", "held at 0.0");
    assertRefused(() -> world.withHeldJoints(Map.of("reach", 2.0)), "limits of reach");
  }

  @Test
  void aSlideThatFollowsAnEndlessJointStepsOverNothing() throws IOException {
    // After five turns the ball is 32 m out.
    double turn = 10 * Math.PI;
    ArmWorld world =
        Swing.in(folder, "<limit lower='-99' upper='99'/><mimic joint='turn'/>")
            .withObstacle(Obstacle.sphere("speck", 0.001).at(1 + turn, 0, 0));

    assertThat(world.isFree(at(turn - 0.3), at(turn + 1))).isFalse();
    assertThat(world.isFree(at(turn + 0.1), at(turn + 1))).isTrue();
  }

  @Test
  void aWorldThatIsDescribedStepByStepEarnsNoWarning() throws IOException {
    try (Warnings warnings = new Warnings()) {
      assertThat(Swing.in(folder).joints()).containsExactly("turn");
      assertThat(warnings.all()).isEmpty();
      assertThat(ArmWorld.read(folder.resolve("r.urdf")).joints()).containsExactly("turn", "reach");
      assertThat(warnings.all()).anyMatch(text -> text.endsWith("planned: turn, reach"));
    }
  }

  @Test
  void badInputIsRefusedWithItsCause() throws IOException {
    ArmWorld world = Swing.in(folder).withObstacle(Obstacle.sphere("post", 0.1).at(1, 0, 0));
    Path gone =
        Files.writeString(
            folder.resolve("gone.urdf"),
            "<robot><link name='a'><collision><geometry><mesh filename='package://p/m.stl'/>"
                + "</geometry></collision></link></robot>");

    assertRefused(() -> ArmWorld.read(gone), "m.stl is missing", "package-path");
    assertRefused(() -> world.problem(at(0), at(1)), "the start is in collision: ball meets post");
    assertRefused(() -> world.problem(at(1), HOME), "the goal has 7 values", "[turn]");
    assertRefused(() -> world.problem(at(Double.NaN), at(1)), "the start has NaN for turn");
    assertRefused(() -> world.isFree(HOME), "7 values");
    assertRefused(() -> world.jointValues(HOME), "7 values");
    assertRefused(() -> world.withGroup("leg"), "no group 'leg'", "[g]");
    assertRefused(() -> AT_SHELF.namedState("nap"), "no state 'nap'", "home");
    assertRefused(() -> world.configuration(Map.of("tunr", 1.0)), "no joint 'tunr'", "turn");
    assertRefused(() -> world.configuration(Map.of()), "no value for turn");
    assertRefused(() -> world.withoutObstacle("pots"), "no obstacle 'pots'", "[post]");
    assertRefused(() -> world.withObstacle(Obstacle.sphere("ball", 1)), "name of a link");
    assertRefused(() -> world.withSamples(1), "samples must be from 2");
    assertRefused(() -> world.withLattice(0), "jointStep");
    assertRefused(() -> world.withClearanceCost(Double.NaN), "margin");
    assertRefused(() -> Obstacle.box("crate", 1, -1, 1), "'crate': y must be positive");
    assertRefused(() -> Obstacle.sphere(" ", 1), "blank");
    assertRefused(() -> Obstacle.mesh("m", new double[9], new int[] {0, 1, 3}), "no vertex 3");
    assertRefused(() -> Obstacle.mesh("m", new double[8], new int[3]), "three finite numbers");
    assertRefused(() -> Obstacle.mesh("m", new double[9], new int[0]), "at least one triangle");
    assertRefused(() -> Obstacle.mesh("m", gone, 1), "convert it to STL or OBJ");
    assertRefused(() -> Pose3d.of(0, Double.NaN, 0), "position must be finite");
    assertRefused(() -> new Pose3d(0, 0, 0, 0, 0, 0, 0), "quaternion");
  }

  private static void assertRefused(ThrowingCallable call, String... words) {
    assertThatThrownBy(call)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(words)
        .hasMessageNotContaining("--");
  }
}
