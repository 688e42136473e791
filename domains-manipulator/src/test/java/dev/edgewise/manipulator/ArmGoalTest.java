package dev.edgewise.manipulator;

import static dev.edgewise.manipulator.Gantry.START;
import static dev.edgewise.manipulator.Heron.AT_SHELF;
import static dev.edgewise.manipulator.Heron.HOME;
import static dev.edgewise.manipulator.Heron.LAZY;
import static dev.edgewise.manipulator.Heron.LOWER;
import static dev.edgewise.manipulator.Heron.UPPER;
import static dev.edgewise.manipulator.Swing.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.edgewise.api.EdgeCache;
import dev.edgewise.api.Limits;
import dev.edgewise.api.Problem;
import dev.edgewise.api.Result;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.api.Solution;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.manipulator.internal.geometry.Pose;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Goals that are regions, and starts beyond a limit, from a program. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ArmGoalTest {
  /** Between the gantry's start and {@link #BEHIND}. */
  private static final ArmWorld WALLED =
      Gantry.ALONE.withObstacle(Obstacle.box("wall", 0.1, 2, 1).at(-0.5, 0, 0));

  private static final ArmGoal BEHIND = ArmGoal.position(0, 0, 0);
  private static final ArmGoal IN_THE_OPEN = ArmGoal.position(-1, 1.5, 0);

  private final Edgewise edgewise = Edgewise.builder().threads(2).build();

  @AfterAll
  void close() {
    edgewise.close();
  }

  @Test
  void aPoseIsReachedExactlyByAFreePathAndAlwaysTheSameOne() {
    Pose3d wanted = AT_SHELF.linkPose("hand", LOWER);
    Problem<Configuration, Motion> problem = AT_SHELF.problem(HOME, ArmGoal.pose(wanted));

    List<Configuration> path = edgewise.plan(problem, LAZY).orElseThrow().states();

    assertThat(Pose.of(AT_SHELF.linkPose("hand", path.get(path.size() - 1))))
        .containsExactly(Pose.of(wanted), within(1e-5));
    for (int step = 1; step < path.size(); step++) {
      assertThat(AT_SHELF.isFree(path.get(step - 1), path.get(step))).isTrue();
    }
    assertThat(edgewise.plan(problem, LAZY).orElseThrow().states())
        .startsWith(HOME)
        .isEqualTo(path);
  }

  @Test
  @Tag("thorough")
  void anyPoseThatTheArmCanTakeIsFoundAndIsNoFurtherOnAverage() {
    Random random = new Random(1);
    double toJoints = 0;
    double toPoses = 0;
    for (int solved = 0; solved < 20; ) {
      Configuration goal = Configuration.of(random.doubles(7, -1.9, 1.9).toArray());
      if (AT_SHELF.isFree(goal)) {
        ArmGoal pose = ArmGoal.pose(AT_SHELF.linkPose("hand", goal));
        toJoints += edgewise.plan(AT_SHELF.problem(UPPER, goal), LAZY).orElseThrow().cost();
        toPoses += edgewise.plan(AT_SHELF.problem(UPPER, pose), LAZY).orElseThrow().cost();
        solved++;
      }
    }
    assertThat(toPoses).isLessThan(toJoints);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "aepase",
        "ahead",
        "lazy",
        "amha",
        "arastar",
        "wastar",
        "awastar",
        "pwastar",
        "epase",
        "pase",
        "gepase",
        "mplp",
        "aepase-naive"
      })
  void everyPlannerPrefersTheFurtherGoalThatIsCheaperToReach(String planner) {
    Problem<Configuration, Motion> problem =
        WALLED.withSamples(12).withSmoothing(false).problem(START, BEHIND.or(IN_THE_OPEN));

    Result<Configuration, Motion> result =
        edgewise.plan(problem, SearchOptions.defaults().withPlanner(planner).withThreads(2));

    assertThat(result.orElseThrow().states()).hasSize(2).startsWith(START);
    assertThat(result.orElseThrow().cost()).isCloseTo(1.5, within(1e-6));
    assertThat(result.orElseThrow().bound()).hasValue(1);
    assertThat(result.warnings()).isEqualTo(WALLED.warnings());
  }

  @Test
  void searchesFromTheStartKeepTheirBounds() {
    ArmGoal goal = BEHIND.or(IN_THE_OPEN).withTolerance(0.3, 0);
    for (Problem<Configuration, Motion> problem :
        List.of(
            WALLED.withLattice(0.4).problem(START, goal),
            WALLED.problem(START, goal).withGuide(pose -> pose.get(1)))) {
      Result<Configuration, Motion> result = edgewise.plan(problem, LAZY.withPlanner("amha"));

      assertThat(result.orElseThrow().cost()).isCloseTo(1.2, within(1e-3));
      assertThat(result.orElseThrow().bound()).hasValue(1);
      assertThat(result.warnings()).isEqualTo(WALLED.warnings());
    }
  }

  @Test
  void aGoalThatCannotBeMetSaysWhy() {
    assertThatThrownBy(() -> WALLED.problem(START, ArmGoal.position(2.5, 0, 0)))
        .hasMessage("the goal is out of reach: at best, tool is 0.5000 m from it");
    assertThatThrownBy(() -> WALLED.problem(START, ArmGoal.position(-0.5, 0, 0)))
        .hasMessage("the goal, wherever it was reached, is in collision: tool meets wall");
  }

  @Test
  void aFineToleranceIsUsedWhereNothingElseWorks() {
    ArmGoal raised = ArmGoal.pose(Pose3d.of(-1, 1, 0.0005).withRollPitchYaw(0.005, 0, 1));
    ArmGoal grazing = ArmGoal.joints(Map.of("x", -0.5995, "y", 0.0)).withTolerance(0.001, 0);

    assertThat(endOf(WALLED.problem(START, raised)).toArray())
        .containsExactly(new double[] {-1, 1, 1}, within(1e-4));
    assertThat(endOf(WALLED.problem(START, grazing)).get(0)).isBetween(-0.6005, -0.6);
  }

  @Test
  void aStartThatMeetsTheGoalStays() {
    Problem<Configuration, Motion> problem = WALLED.problem(START, ArmGoal.position(-1.0005, 0, 0));

    assertThat(edgewise.plan(problem, LAZY).orElseThrow().states()).containsExactly(START);
  }

  @Test
  void aPoseFollowsItsStartAndGivesWayToAnotherGoal() {
    Problem<Configuration, Motion> problem =
        WALLED.problem(START, BEHIND.or(IN_THE_OPEN)).withCache(EdgeCache.create());
    Solution<Configuration, Motion> first = edgewise.plan(problem, LAZY).orElseThrow();
    Problem<Configuration, Motion> halfway =
        problem.withStart(Configuration.of(-1, 0.75, 0)).withInitialPath(first.actions());

    assertThat(edgewise.plan(halfway, LAZY).solutions().get(0).actions())
        .isEqualTo(first.actions());
    assertThat(endOf(problem.withStart(Configuration.of(1, 0, 2))).toArray())
        .containsExactly(new double[] {0, 0, 2}, within(1e-6));
    assertThat(endOf(problem.withGoal(Configuration.of(1, 1, 1))))
        .isEqualTo(Configuration.of(1, 1, 1));
  }

  @Test
  void aCarriedObjectCanBeGivenTheGoal() {
    ArmWorld holding = Gantry.ALONE.withCarried(Obstacle.sphere("cup", 0.02).at(0.2, 0, 0), "tool");

    assertThat(
            endOf(holding.problem(START, ArmGoal.pose(Pose3d.of(1, 1, 0)).withLink("cup")))
                .toArray())
        .containsExactly(new double[] {0.8, 1, 0}, within(1e-6));
  }

  @Test
  void aContinuousJointGoesTheLongWayRoundAnObstacle(@TempDir Path folder) throws IOException {
    ArmWorld swing = Swing.in(folder).withObstacle(Obstacle.sphere("post", 0.1).at(1, 0, 0));
    ArmGoal there = ArmGoal.pose(Pose3d.of(0, 0, 0).withRollPitchYaw(0, 0, 1)).withLink("ball");
    for (ArmWorld world : List.of(swing, swing.withLattice(0.2))) {
      assertThat(endOf(world.problem(at(-1), at(1)))).isEqualTo(at(1 - 2 * Math.PI));
      assertThat(endOf(world.problem(at(-1), there)).get(0))
          .isCloseTo(1 - 2 * Math.PI, within(1e-6));
    }
  }

  @Test
  void aStartALittleBeyondALimitMovesInsideAndIsToldOf() {
    Configuration beyond = Configuration.of(-1, 0, 3.002);
    Configuration goal = Configuration.of(0, 0, 3);
    for (ArmWorld world : List.of(WALLED, WALLED.withLattice(0.6))) {
      Problem<Configuration, Motion> problem = world.problem(START, goal).withStart(beyond);

      Result<Configuration, Motion> result =
          edgewise.plan(problem, LAZY.withLimits(Limits.none().withBound(3)));

      List<Configuration> path = result.orElseThrow().states();
      assertThat(path).startsWith(beyond).endsWith(goal);
      assertThat(path.subList(1, path.size())).allMatch(world::isFree);
      assertThat(result.warnings()).anyMatch(one -> one.contains("0.002 beyond the limits of yaw"));
      assertThat(problem.withStart(START).warnings()).isEqualTo(world.warnings());
    }
    assertThatThrownBy(() -> WALLED.problem(Configuration.of(-1, 0, 3.06), goal))
        .hasMessageStartingWith("the start is beyond the limits of yaw");
    assertThat(WALLED.edgesChangedSince(Gantry.ALONE).test(beyond, new Motion(goal))).isTrue();
  }

  private Configuration endOf(Problem<Configuration, Motion> problem) {
    List<Configuration> path = edgewise.plan(problem, LAZY).orElseThrow().states();
    return path.get(path.size() - 1);
  }
}
