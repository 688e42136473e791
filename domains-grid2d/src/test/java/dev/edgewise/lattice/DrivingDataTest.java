package dev.edgewise.lattice;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewise.api.Limits;
import dev.edgewise.api.Result;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.testing.Places;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Poses between random pairs on public maps, with generated primitives and those of others. */
@Tag("thorough")
class DrivingDataTest {
  private static final Edgewise EDGEWISE = Edgewise.builder().threads(1).build();
  private static final SearchOptions FIRST_PATH =
      SearchOptions.defaults().withLimits(Limits.none().withBound(1e8).withMaxStates(100_000));
  private static final double[][] BOX = {{0.45, 0.2}, {-0.15, 0.2}, {-0.15, -0.2}, {0.45, -0.2}};
  private static final int PAIRS = 2;

  @AfterAll
  static void close() {
    EDGEWISE.close();
  }

  @ParameterizedTest
  @CsvSource({
    "disc, 0,",
    "disc, 0.8,",
    "box, 0,",
    "box, 1,",
    "disc, 0, diff_5cm_r0.5",
    "disc, 1, ackermann_5cm_r1"
  })
  void onRosMapsTheyAreDrivableCalmAndShort(String shape, double turningRadius, String nav2) {
    List<Driven> all = new ArrayList<>();
    for (String map :
        List.of(
            "depot/depot", "mir_maze/maze", "aws_small_warehouse/map", "turtlebot3_world/map")) {
      LatticeWorld world = LatticeWorld.read(Places.data("ros/" + map + ".yaml"));
      world = shape.equals("box") ? world.withPolygon(BOX) : world.withRadius(0.2);
      if (nav2 != null) {
        world =
            world.withPrimitives(Places.data("lattice/nav2/" + nav2 + ".json")).withReverse(true);
      } else if (turningRadius > 0) {
        world = world.withTurningRadius(turningRadius);
      }
      all.addAll(randomDrives(world, PAIRS));
    }

    for (Driven driven : all) {
      driven.assertDrivable(turningRadius);
      assertThat(shape.equals("box") ? driven.gapOfPolygon(BOX, 0.01) : driven.gapOfDisc(0.2, 0.01))
          .isGreaterThan(-5e-4);
      assertThat(driven.hasExactEnds() || turningRadius > 0 || shape.equals("box")).isTrue();
    }
    double length = all.stream().mapToDouble(driven -> driven.way().length()).sum();
    assertThat(all.stream().mapToInt(driven -> driven.drive().steeringChanges()).sum())
        .isLessThan((int) (length / 3));
    assertThat(length)
        .isLessThan(1.02 * all.stream().mapToDouble(driven -> driven.primitives().length()).sum());
  }

  /** The unicycle's own primitives slip, as their 16 even headings point at no cells. */
  @ParameterizedTest
  @CsvSource({"unicycle_noturninplace, 0.27", "pr2, 0", "non_uniform_res0025_rad1_err005, 0"})
  void inAnSbplEnvironmentTheyKeepOffItsObstacles(String primitives, double turningRadius) {
    LatticeWorld world =
        LatticeWorld.readSbpl(
            Places.data("lattice/env/cubicle-25mm-inflated-env.cfg"),
            Places.data("lattice/mprim/" + primitives + ".mprim"));

    for (Driven driven : randomDrives(world, PAIRS)) {
      driven.assertDrivable(turningRadius);
      assertThat(driven.drive().slip()).isLessThan(0.06);
      assertThat(driven.gapOfDisc(0, 0.01)).isGreaterThan(-1e-4);
    }
  }

  private static List<Driven> randomDrives(LatticeWorld world, int count) {
    Random random = new Random(1);
    List<Driven> drives = new ArrayList<>();
    while (drives.size() < count) {
      Result<GridPose, MotionPrimitive> result =
          EDGEWISE.plan(
              world.problem(freePose(world, random), freePose(world, random)), FIRST_PATH);
      if (result.best().isPresent()) {
        drives.add(Driven.of(world, result));
      }
    }
    return drives;
  }

  /** The robot fits in the cells all around it, and so at the pose itself. */
  private static Pose2d freePose(LatticeWorld world, Random random) {
    Lattice map = world.lattice();
    double cell = map.resolution();
    while (true) {
      Pose2d centre =
          map.poseOf(new GridPose(random.nextInt(map.width()), random.nextInt(map.height()), 0));
      Pose2d pose =
          new Pose2d(
              centre.x() + random.nextDouble(cell),
              centre.y() + random.nextDouble(cell),
              random.nextDouble(2 * Math.PI));
      if (IntStream.range(0, 9)
          .allMatch(
              at ->
                  world.fits(
                      new Pose2d(
                          pose.x() + (at % 3 - 1) * cell,
                          pose.y() + (at / 3 - 1) * cell,
                          pose.theta())))) {
        return pose;
      }
    }
  }
}
