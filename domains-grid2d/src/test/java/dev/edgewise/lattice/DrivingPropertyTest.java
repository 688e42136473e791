package dev.edgewise.lattice;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewise.api.Evaluator;
import dev.edgewise.api.Outcome;
import dev.edgewise.api.Problem;
import dev.edgewise.testing.Effort;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random walks of primitives on cluttered floors: far worse paths than a search would give. */
class DrivingPropertyTest {
  private static final int SIDE = 50;
  private static final double CELL = 0.1;
  private static final int WALKS = Effort.pick(2, 25);

  private static final double[][] FORK = {
    {0.5, 0.25},
    {-0.2, 0.25},
    {-0.2, -0.25},
    {0.5, -0.25},
    {0.5, -0.15},
    {0.1, -0.15},
    {0.1, 0.15},
    {0.5, 0.15}
  };

  @Property(tries = 8, seed = "1")
  void aRoundRobotCanDriveItsPoses(@ForAll long seed, @ForAll boolean isCar) throws Exception {
    Random random = new Random(seed);
    double radius = random.nextInt(4) * 0.1;
    double padding = random.nextInt(2) * 0.07;
    double turningRadius = isCar ? random.nextDouble(0.2, 1) : 0;
    LatticeWorld world = floor(random, turningRadius).withRadius(radius).withPadding(padding);

    for (int walk = 0; walk < WALKS; walk++) {
      Driven driven = walk(world, random, () -> false);

      assertThat(driven.way().smoothed()).isTrue();
      driven.assertDrivable(turningRadius);
      assertThat(driven.gapOfDisc(radius, 0.1)).isGreaterThan(padding - 5e-4);
    }
  }

  @Property(tries = 6, seed = "2")
  void soCanAConcaveOne(@ForAll long seed, @ForAll boolean isCar) throws Exception {
    Random random = new Random(seed);
    double padding = random.nextInt(2) * 0.03;
    double turningRadius = isCar ? random.nextDouble(0.2, 1) : 0;
    LatticeWorld world = floor(random, turningRadius).withPolygon(FORK).withPadding(padding);

    for (int walk = 0; walk < WALKS; walk++) {
      Driven driven = walk(world, random, () -> false);

      driven.assertDrivable(turningRadius);
      assertThat(driven.gapOfPolygon(FORK, 0.05)).isGreaterThan(padding - 5e-4);
    }
  }

  @Property(tries = 4, seed = "3")
  void wheneverTimeRunsOutThePosesAreDrivable(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    LatticeWorld world = floor(random, 0.5).withRadius(0.15);

    for (int questions = 0; questions < 200; questions += 1 + questions) {
      AtomicInteger left = new AtomicInteger(questions);
      Driven driven = walk(world, new Random(seed), () -> left.getAndDecrement() <= 0);

      driven.assertDrivable(0.5);
      assertThat(driven.gapOfDisc(0.15, 0.1)).isGreaterThan(-5e-4);
    }
  }

  /** With posts and thin walls. */
  private static LatticeWorld floor(Random random, double turningRadius) {
    byte[] cells = new byte[SIDE * SIDE];
    for (int wall = 0; wall < 12; wall++) {
      int cell = random.nextInt(cells.length);
      int step = new int[] {1, SIDE, SIDE + 1}[random.nextInt(3)];
      for (int left = 1 + random.nextInt(2) * random.nextInt(10); left > 0; left--, cell += step) {
        cells[cell % cells.length] = 100;
      }
    }
    LatticeWorld world = LatticeWorld.ofOccupancyGrid(cells, SIDE, SIDE, CELL, new Pose2d(0, 0, 0));
    return turningRadius > 0 ? world.withTurningRadius(turningRadius) : world;
  }

  /** Also checks that the ends and their misses agree. */
  private static Driven walk(LatticeWorld world, Random random, BooleanSupplier outOfTime)
      throws Exception {
    Pose2d start;
    do {
      start =
          new Pose2d(
              random.nextDouble(SIDE * CELL),
              random.nextDouble(SIDE * CELL),
              random.nextDouble(-3, 3));
    } while (!world.fits(start));
    Problem<GridPose, MotionPrimitive> free = world.problem(start, start, 1, 4);
    List<GridPose> states = new ArrayList<>(List.of(free.start()));
    List<MotionPrimitive> actions = new ArrayList<>();
    Evaluator<GridPose, MotionPrimitive> evaluator = free.actionSet().openEvaluator();
    for (int tries = random.nextInt(50); tries > 0; tries--) {
      GridPose state = states.get(actions.size());
      List<MotionPrimitive> moves = free.actionSet().actions(state);
      MotionPrimitive move = moves.get(random.nextInt(moves.size()));
      if (!(evaluator.evaluate(state, move) instanceof Outcome.Blocked)) {
        actions.add(move);
        states.add(move.from(state));
      }
    }
    Pose2d end = world.lattice().poseOf(states.get(actions.size()));
    Pose2d goal =
        new Pose2d(
            end.x() + random.nextDouble(-0.04, 0.04),
            end.y() + random.nextDouble(-0.04, 0.04),
            end.theta() + random.nextDouble(-0.15, 0.15));
    Driven driven = Driven.along(world, world.problem(start, goal), states, actions, outOfTime);
    assertMiss(driven.first(), start, driven.way().startMiss());
    assertMiss(driven.last(), goal, driven.way().goalMiss());
    return driven;
  }

  private static void assertMiss(Pose2d end, Pose2d wanted, DrivablePath.Miss miss) {
    double distance = Math.hypot(end.x() - wanted.x(), end.y() - wanted.y());
    double angle = Math.abs(Math.IEEEremainder(end.theta() - wanted.theta(), 2 * Math.PI));
    assertThat(Math.abs(miss.distance() - distance) + Math.abs(miss.angle() - angle))
        .isLessThan(3e-6);
  }
}
