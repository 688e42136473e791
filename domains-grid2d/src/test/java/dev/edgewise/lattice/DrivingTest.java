package dev.edgewise.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.edgewise.api.Problem;
import dev.edgewise.api.Result;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.spi.StateCodec;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The poses of planned paths, on floors of 6 × 3 m. */
class DrivingTest {
  private static final Edgewise EDGEWISE = Edgewise.builder().threads(1).build();
  private static final LatticeWorld EMPTY = floor((x, y) -> 0).withRadius(0.2);
  private static final LatticeWorld WALLED = EMPTY.withBlocked(2.9, 0, 3.1, 1.5);
  private static final Pose2d LEFT = new Pose2d(1.01, 0.72, 0.1);
  private static final Pose2d RIGHT = new Pose2d(5.04, 0.81, -0.15);

  @AfterAll
  static void close() {
    EDGEWISE.close();
  }

  private static LatticeWorld floor(IntBinaryOperator values) {
    byte[] cells = new byte[60 * 30];
    for (int cell = 0; cell < cells.length; cell++) {
      cells[cell] = (byte) values.applyAsInt(cell % 60, cell / 60);
    }
    return LatticeWorld.ofOccupancyGrid(cells, 60, 30, 0.1, new Pose2d(0, 0, 0));
  }

  private static Driven drive(LatticeWorld world, Problem<GridPose, MotionPrimitive> problem) {
    return Driven.of(world, EDGEWISE.plan(problem, SearchOptions.defaults()));
  }

  private static Driven drive(LatticeWorld world, Pose2d start, Pose2d goal) {
    return drive(world, world.problem(start, goal));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void onAnEmptyFloorTheyGoStraightBetweenTheExactEnds(boolean isCar) {
    Pose2d goal = new Pose2d(5.33, 1.81, 0.02);
    Driven driven = drive(isCar ? EMPTY.withTurningRadius(1) : EMPTY, LEFT, goal);

    driven.assertDrivable(isCar ? 1 : 0);
    assertThat(List.of(driven.first(), driven.last())).containsExactly(LEFT, goal);
    assertThat(driven.drive().steeringChanges()).isEqualTo(1);
    assertThat(driven.way().length()).isCloseTo(Math.hypot(4.32, 1.09), within(0.01));
  }

  @Test
  void theyKeepTenCentimetresFromAWallThatThePathGrazes() {
    double[][] box = {{0.4, 0.2}, {-0.2, 0.2}, {-0.2, -0.2}, {0.4, -0.2}};

    assertThat(drive(WALLED, LEFT, RIGHT).gapOfDisc(0.2, 1)).isBetween(0.1, 0.15);
    assertThat(drive(WALLED.withTurningRadius(0.6), LEFT, RIGHT).gapOfDisc(0.2, 1))
        .isBetween(0.1, 0.15);
    assertThat(drive(WALLED.withPolygon(box), LEFT, RIGHT).gapOfPolygon(box, 0.2))
        .isBetween(0.1, 0.15);
  }

  @Test
  void theyKeepThemOnACoarseMapToo() {
    LatticeWorld coarse =
        LatticeWorld.ofOccupancyGrid(new byte[24 * 12], 24, 12, 0.25, new Pose2d(0, 0, 0))
            .withBlocked(2.9, 0, 3, 1.5);

    assertThat(drive(coarse, LEFT, RIGHT).gapOfDisc(0, 1)).isBetween(0.1, 0.2);
  }

  @Test
  void aCarThatTurnsRoundReversesNoFartherThanItsPath() {
    Driven driven =
        drive(
            EMPTY.withTurningRadius(1.5),
            new Pose2d(3.05, 1.55, 0),
            new Pose2d(2.05, 1.55, Math.PI));

    driven.assertDrivable(1.5);
    assertThat(driven.hasExactEnds()).isTrue();
    assertThat(driven.drive().reversing())
        .isPositive()
        .isLessThan(driven.primitives().reversing() + 1e-3);
  }

  @Test
  void theyTakeTheMiddleOfANarrowDoor() {
    LatticeWorld door = WALLED.withBlocked(2.9, 2, 3.1, 3);

    assertThat(drive(door, LEFT, RIGHT).gapOfDisc(0.2, 1)).isCloseTo(0.05, within(0.015));
  }

  @Test
  void theyKeepTheGapThatAClearanceCostBought() {
    assertThat(drive(WALLED.withClearanceCost(0.4, 5), LEFT, RIGHT).gapOfDisc(0.2, 1))
        .isGreaterThan(0.35);
  }

  @Test
  void theyKeepOutOfUnknownCellsAndOfAMask() {
    LatticeWorld unknown = floor((x, y) -> x / 2 == 15 && y < 15 ? -1 : 0).withRadius(0.2);
    LatticeWorld masked = EMPTY.withKeepOut(new byte[] {100}, 1, 1, 1.5, new Pose2d(2.2, 0, 0));

    for (LatticeWorld world : List.of(unknown, masked)) {
      Driven driven = drive(world, LEFT, RIGHT);
      assertThat(driven.gapOfDisc(0.2, 1)).isGreaterThan(0.1);
      assertThat(driven.way().poses()).anyMatch(pose -> pose.y() > 1.8);
    }
  }

  @Test
  void theyCrossNoDearCellsThatThePathWentRound() {
    LatticeWorld world = floor((x, y) -> x / 4 == 7 && y < 12 ? 60 : 0).withOccupancyCost(3);

    Driven driven = drive(world, LEFT, RIGHT);

    assertThat(driven.way().poses())
        .noneMatch(pose -> pose.x() > 2.8 && pose.x() < 3.2 && pose.y() < 1.2);
    assertThat(driven.way().length()).isLessThan(driven.pathLength() + 0.05);
  }

  @Test
  void underACostOfTheUsersTheyAreThePrimitivesOwn() {
    Driven driven =
        drive(WALLED, WALLED.problem(LEFT, RIGHT).withCost((from, move, to, base) -> 2 * base));

    assertThat(driven.way().smoothed()).isFalse();
    assertThat(driven.way().length()).isCloseTo(driven.primitives().length(), within(1e-6));
  }

  @Test
  void withNoTimeLeftTheyAreThePrimitivesOwn() {
    Problem<GridPose, MotionPrimitive> problem = WALLED.problem(LEFT, RIGHT);
    Driven planned = drive(WALLED, problem);

    Driven late = Driven.along(WALLED, problem, planned.states(), planned.actions(), () -> true);

    late.assertDrivable(0);
    assertThat(late.way().smoothed()).isFalse();
    assertThat(late.way().length()).isCloseTo(late.primitives().length(), within(1e-6));
    assertThat(late.way().startMiss().distance()).isCloseTo(0.05, within(1e-9));
    assertThat(late.way().startMiss().angle()).isCloseTo(0.1, within(1e-9));
  }

  @Test
  void theyGoOnThroughTheToleranceUnlessTheGoalIsBlocked() {
    Driven free = drive(EMPTY, EMPTY.problem(LEFT, RIGHT, 0.5, 0));
    Driven blocked = drive(WALLED, WALLED.problem(LEFT, new Pose2d(3, 0.75, 0), 0.5, 0));

    assertThat(free.pathLength()).isLessThan(3.7);
    assertThat(free.last()).isEqualTo(RIGHT);
    assertThat(blocked.way().goalMiss().distance()).isBetween(0.3, 0.5);
    assertThat(blocked.first()).isEqualTo(LEFT);
  }

  @Test
  void aGoalWhoseHeadingIsBlockedStillHasItsPlace() {
    LatticeWorld world =
        EMPTY.withPolygon(new double[][] {{0.9, 0.1}, {0, 0.1}, {0, -0.1}, {0.9, -0.1}});

    Driven driven = drive(world, world.problem(LEFT, new Pose2d(4.02, 0.5, -1.57), 0.5, 4));

    assertThat(driven.way().goalMiss().distance()).isZero();
    assertThat(driven.way().goalMiss().angle()).isGreaterThan(0.9);
  }

  @Test
  void aCarDrivesNoLoopForTwoCentimetresButADifferentialDriveTurnsInPlace() {
    Pose2d start = new Pose2d(3.05, 1.55, 0);
    Pose2d beside = new Pose2d(3.05, 1.57, 0);

    Driven car = drive(EMPTY.withTurningRadius(0.4), start, beside);
    Driven differential = drive(EMPTY, start, beside);

    assertThat(car.way().poses()).hasSize(1);
    assertThat(car.way().goalMiss().distance()).isCloseTo(0.02, within(1e-9));
    differential.assertDrivable(0);
    assertThat(differential.last()).isEqualTo(beside);
  }

  /** The disc clears the map's edge by 1.5 cm, and would overlap it at its cell's centre. */
  @Test
  void aFreeEndIsNotRefusedForItsCellsCentre() {
    LatticeWorld world = EMPTY.withRadius(0.27);
    Pose2d near = new Pose2d(0.285, 1.5, 0);

    for (Driven driven : List.of(drive(world, near, RIGHT), drive(world, RIGHT, near))) {
      assertThat(driven.hasExactEnds()).isTrue();
      assertThat(driven.gapOfDisc(0.27, 1)).isGreaterThan(0);
    }
    assertThat(world.fits(near)).isTrue();
    assertThatThrownBy(() -> world.problem(new Pose2d(0.265, 1.5, 0), RIGHT))
        .hasMessageContaining("in collision");
  }

  @Test
  void norInABayWhereNoStateFits() {
    LatticeWorld bay =
        EMPTY.withRadius(0.18).withBlocked(0, 0, 1.5, 1.3).withBlocked(0, 1.7, 1.5, 3);

    Driven driven = drive(bay, new Pose2d(0.5, 1.5, 0), RIGHT);

    assertThat(driven.hasExactEnds()).isTrue();
    assertThat(driven.gapOfDisc(0.18, 1)).isGreaterThan(0);
    assertThatThrownBy(
            () -> bay.withBlocked(1.5, 0, 1.6, 3).problem(new Pose2d(0.5, 1.5, 0), RIGHT))
        .hasMessageContaining("is free, but");
  }

  @Test
  void anEndThatIsMovedIsItsStateAndTheOtherStaysExact() {
    Problem<GridPose, MotionPrimitive> problem = EMPTY.problem(LEFT, RIGHT);
    GridPose state = new GridPose(30, 20, 0);
    Pose2d centre = EMPTY.lattice().poseOf(state);

    Driven from = drive(EMPTY, problem.withStart(state));
    Driven to = drive(EMPTY, problem.withGoal(state));
    Driven toAny = drive(EMPTY, problem.withGoal(state::equals, any -> 0));

    assertThat(List.of(from.first(), from.last())).containsExactly(centre, RIGHT);
    assertThat(List.of(to.first(), to.last())).containsExactly(LEFT, centre);
    assertThat(toAny.last()).isEqualTo(centre);
  }

  @Test
  void theyAreInTheFrameOfATurnedMap() {
    LatticeWorld world =
        LatticeWorld.ofOccupancyGrid(new byte[900], 30, 30, 0.1, new Pose2d(10, 20, Math.PI / 2));

    Driven driven = drive(world, new Pose2d(9, 20.5, 1.5), new Pose2d(8.2, 22.4, 3));

    driven.assertDrivable(0);
    assertThat(driven.hasExactEnds()).isTrue();
  }

  @Test
  void aResultReportsThemAndOneWithoutAPathHasNone(@TempDir Path folder) throws IOException {
    String row = ".".repeat(10) + "#" + ".".repeat(10);
    String map = Floor.save(folder, 0.1, "0, 0, 0", Collections.nCopies(10, row)).toString();
    Map<String, String> open =
        Map.of("map", map, "start", "0.25,0.55,0", "goal", "1.05,0.55,0", "tolerance", "0.31");
    StateCodec<GridPose> codec = Floor.load(EDGEWISE, open).domain().codec();

    Result<GridPose, MotionPrimitive> found = Floor.plan(EDGEWISE, open);
    Result<GridPose, MotionPrimitive> none =
        Floor.plan(EDGEWISE, Map.of("map", map, "start", "0.25,0.55,0", "goal", "1.55,0.55,0"));

    assertThat(codec.resultFields(found))
        .containsOnlyKeys("poses", "poses_smoothed", "start_miss", "goal_miss");
    assertThat(codec.resultFields(found).get("poses").toString())
        .contains("[[0.25, 0.55, 0.0, 1], ");
    assertThat(codec.resultLines(found))
        .hasSize(2)
        .endsWith("They miss the goal by 0.3 m and 0 rad.");
    assertThat(none.partial()).isPresent();
    assertThat(codec.resultFields(none).values()).containsOnly(Optional.empty());
    assertThat(codec.resultLines(none)).isEmpty();
  }
}
