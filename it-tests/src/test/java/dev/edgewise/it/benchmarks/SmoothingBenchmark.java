package dev.edgewise.it.benchmarks;

import dev.edgewise.api.Result;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.lattice.DrivablePath;
import dev.edgewise.lattice.GridPose;
import dev.edgewise.lattice.Lattice;
import dev.edgewise.lattice.LatticeWorld;
import dev.edgewise.lattice.MotionPrimitive;
import dev.edgewise.lattice.Pose2d;
import dev.edgewise.testing.Drive;
import dev.edgewise.testing.Places;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The poses of lattice paths between random pairs on five ROS maps, each planned for a second. It
 * prints one line for each map and one for all. Each robot has a new JVM, which begins with the
 * largest map, so the first smoothing shows what a cold one takes.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class SmoothingBenchmark {
  private static final List<String> MAPS =
      List.of(
          "warehouse/warehouse",
          "depot/depot",
          "mir_maze/maze",
          "aws_small_warehouse/map",
          "turtlebot3_world/map");
  private static final double[][] BOX = {{0.45, 0.2}, {-0.15, 0.2}, {-0.15, -0.2}, {0.45, -0.2}};
  private static final double NAV2_RESOLUTION = 0.05;

  @Param({"disc", "car", "polygon", "polygon-car", "diff_5cm_r0.5", "ackermann_5cm_r1"})
  public String robot;

  /** On each map. Pairs with no path in time are counted, and not replaced. */
  @Param("10")
  public int pairs;

  @Benchmark
  public void drive() {
    Totals all = new Totals();
    try (Edgewise edgewise = Edgewise.builder().threads(1).build()) {
      for (String map : MAPS) {
        LatticeWorld floor = LatticeWorld.read(Places.data("ros/" + map + ".yaml"));
        if (!robot.contains("5cm") || floor.lattice().resolution() == NAV2_RESOLUTION) {
          Totals own = new Totals();
          drive(edgewise, withRobot(floor), List.of(own, all));
          own.print(map);
        }
      }
    }
    all.print("all");
    System.out.println();
  }

  private void drive(Edgewise edgewise, LatticeWorld world, List<Totals> totals) {
    Random random = new Random(1);
    for (int pair = 0; pair < pairs; pair++) {
      Result<GridPose, MotionPrimitive> result =
          edgewise.plan(
              world.problem(freePose(world, random), freePose(world, random)),
              Duration.ofSeconds(1));
      long start = System.nanoTime();
      Optional<DrivablePath> way = result.processed(DrivablePath.class);
      double millis = (System.nanoTime() - start) / 1e6;
      way.ifPresent(
          poses ->
              totals.forEach(
                  sum -> sum.add(poses, world.waypoints(result.orElseThrow().states()), millis)));
      totals.forEach(sum -> sum.pairs++);
    }
  }

  private LatticeWorld withRobot(LatticeWorld floor) {
    return switch (robot) {
      case "disc" -> floor.withRadius(0.2);
      case "car" -> floor.withRadius(0.2).withTurningRadius(0.8);
      case "polygon" -> floor.withPolygon(BOX);
      case "polygon-car" -> floor.withPolygon(BOX).withTurningRadius(1);
      default ->
          floor.withRadius(0.2).withPrimitives(Places.data("lattice/nav2/" + robot + ".json"));
    };
  }

  /** Anywhere in a cell in whose state the robot fits. */
  private static Pose2d freePose(LatticeWorld world, Random random) {
    Lattice map = world.lattice();
    while (true) {
      Pose2d centre =
          map.poseOf(new GridPose(random.nextInt(map.width()), random.nextInt(map.height()), 0));
      Pose2d pose =
          new Pose2d(
              centre.x() + map.resolution() * random.nextDouble(-0.5, 0.5),
              centre.y() + map.resolution() * random.nextDouble(-0.5, 0.5),
              random.nextDouble(-Math.PI, Math.PI));
      if (world.fits(map.poseOf(map.stateAt(pose)))) {
        return pose;
      }
    }
  }

  private static final class Totals {
    private final List<Double> millis = new ArrayList<>();
    private int pairs;
    private int smoothed;
    private int exact;
    private int steeringChanges;
    private double length;
    private double pathLength;

    void add(DrivablePath way, List<Pose2d> path, double took) {
      millis.add(took);
      smoothed += way.smoothed() ? 1 : 0;
      exact += way.startMiss().isZero() && way.goalMiss().isZero() ? 1 : 0;
      steeringChanges +=
          new Drive(
                  way.poses().stream()
                      .map(pose -> new double[] {pose.x(), pose.y(), pose.theta()})
                      .toList())
              .steeringChanges();
      length += way.length();
      pathLength +=
          new Drive(path.stream().map(pose -> new double[] {pose.x(), pose.y(), 0}).toList())
              .length();
    }

    void print(String name) {
      List<Double> sorted = millis.stream().sorted().toList();
      System.out.printf("%n%-24s %d paths of %d pairs", name, millis.size(), pairs);
      if (!sorted.isEmpty()) {
        System.out.printf(
            ", %d smoothed, %d with exact ends; %.1f m per change of steering; length %.3f of the path's; ms: first %.1f, median %.1f, most %.1f",
            smoothed,
            exact,
            length / steeringChanges,
            length / pathLength,
            millis.get(0),
            sorted.get(sorted.size() / 2),
            sorted.get(sorted.size() - 1));
      }
    }
  }
}
