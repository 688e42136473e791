package dev.edgewise.lattice;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewise.api.Problem;
import dev.edgewise.api.Result;
import dev.edgewise.api.Solution;
import dev.edgewise.testing.Drive;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;

/** A path with its poses, and checks of them that share no code with the smoothing. */
record Driven(
    LatticeWorld world, List<GridPose> states, List<MotionPrimitive> actions, DrivablePath way) {
  static Driven of(LatticeWorld world, Result<GridPose, MotionPrimitive> result) {
    Solution<GridPose, MotionPrimitive> path = result.orElseThrow();
    return new Driven(
        world, path.states(), path.actions(), result.processed(DrivablePath.class).orElseThrow());
  }

  /** Takes any path of the problem, with no search. */
  static Driven along(
      LatticeWorld world,
      Problem<GridPose, MotionPrimitive> problem,
      List<GridPose> states,
      List<MotionPrimitive> actions,
      BooleanSupplier outOfTime) {
    Object way = problem.postProcessor().orElseThrow().process(problem, states, actions, outOfTime);
    return new Driven(world, states, actions, (DrivablePath) way);
  }

  Drive drive() {
    return new Drive(
        way.poses().stream().map(pose -> new double[] {pose.x(), pose.y(), pose.theta()}).toList());
  }

  /** Of the primitives' own poses, in the grid's frame. */
  Drive primitives() {
    List<double[]> poses = new ArrayList<>();
    double cell = world.lattice().resolution();
    for (int index = 0; index < actions.size(); index++) {
      GridPose from = states.get(index);
      for (Pose2d pose : actions.get(index).poses()) {
        poses.add(
            new double[] {from.x() * cell + pose.x(), from.y() * cell + pose.y(), pose.theta()});
      }
    }
    return new Drive(poses);
  }

  /** Of straight lines between the states. */
  double pathLength() {
    return new Drive(
            world.waypoints(states).stream()
                .map(pose -> new double[] {pose.x(), pose.y(), 0})
                .toList())
        .length();
  }

  Pose2d first() {
    return poseAt(0);
  }

  Pose2d last() {
    return poseAt(way.poses().size() - 1);
  }

  boolean hasExactEnds() {
    return way.startMiss().isZero() && way.goalMiss().isZero();
  }

  /** All that is promised of the motion, for a robot that does not slide. */
  void assertDrivable(double turningRadius) {
    Drive drive = drive();
    assertThat(drive.longestStep()).as("step").isLessThanOrEqualTo(world.lattice().resolution());
    assertThat(drive.widestTurn()).as("turn").isLessThanOrEqualTo(0.1);
    assertThat(drive.slip()).as("slip").isLessThan(Math.max(0.02, primitives().slip() + 0.05));
    assertThat(drive.tightestRadius()).as("radius").isGreaterThanOrEqualTo(0.99 * turningRadius);
    assertThat(drive.cusps()).as("cusps").isLessThanOrEqualTo(primitives().cusps());
    assertThat(drive.reversing() == 0 || primitives().reversing() > 0)
        .as("reverses only if the path does")
        .isTrue();
    for (int index = 1; index < way.poses().size(); index++) {
      DrivablePath.Pose from = way.poses().get(index - 1);
      DrivablePath.Pose to = way.poses().get(index);
      double ahead =
          (to.x() - from.x()) * Math.cos(to.theta()) + (to.y() - from.y()) * Math.sin(to.theta());
      if (Math.abs(ahead) > 1e-6) {
        assertThat(List.of(from.direction(), to.direction()))
            .containsOnly((int) Math.signum(ahead));
      } else if (Math.abs(Math.sin(to.theta() - from.theta())) > 1e-3) {
        assertThat(List.of(from.direction(), to.direction())).containsOnly(0);
      }
    }
  }

  /** The least gap of a disc, at the poses and between them, up to {@code most}. */
  double gapOfDisc(double radius, double most) {
    return leastGap(radius + most, (pose, cell) -> toBox(pose.x(), pose.y(), cell)) - radius;
  }

  /** Likewise of a polygon, or a negative number if it overlaps a cell by half a millimetre. */
  double gapOfPolygon(double[][] corners, double most) {
    double reach =
        Stream.of(corners)
            .mapToDouble(corner -> Math.hypot(corner[0], corner[1]))
            .max()
            .orElseThrow();
    return Math.min(most, leastGap(reach + most, (pose, cell) -> toPolygon(corners, pose, cell)));
  }

  private Pose2d poseAt(int index) {
    DrivablePath.Pose pose = way.poses().get(index);
    return new Pose2d(pose.x(), pose.y(), pose.theta());
  }

  /** For a map without a yaw. */
  private double leastGap(double range, ToDoubleBiFunction<Pose2d, Rectangle2D> gap) {
    Lattice map = world.lattice();
    double side = map.resolution();
    Pose2d zero = map.poseOf(new GridPose(0, 0, 0));
    int cells = (int) (range / side) + 2;
    double least = range;
    for (int half = 0; half < 2 * way.poses().size() - 1; half++) {
      Pose2d a = poseAt(half / 2);
      Pose2d b = poseAt((half + 1) / 2);
      double theta = a.theta() + Math.IEEEremainder(b.theta() - a.theta(), 2 * Math.PI) / 2;
      Pose2d pose =
          new Pose2d((a.x() + b.x()) / 2 - zero.x(), (a.y() + b.y()) / 2 - zero.y(), theta);
      int column = (int) Math.round(pose.x() / side);
      int row = (int) Math.round(pose.y() / side);
      for (int y = row - cells; y <= row + cells; y++) {
        for (int x = column - cells; x <= column + cells; x++) {
          if (!map.isFree(x, y)) {
            least =
                Math.min(
                    least,
                    gap.applyAsDouble(
                        pose,
                        new Rectangle2D.Double((x - 0.5) * side, (y - 0.5) * side, side, side)));
          }
        }
      }
    }
    return least;
  }

  private static double toBox(double x, double y, Rectangle2D box) {
    double dx = Math.abs(x - box.getCenterX()) - box.getWidth() / 2;
    double dy = Math.abs(y - box.getCenterY()) - box.getHeight() / 2;
    return dx < 0 || dy < 0 ? Math.max(dx, dy) : Math.sqrt(dx * dx + dy * dy);
  }

  private static double toPolygon(double[][] corners, Pose2d pose, Rectangle2D cell) {
    AffineTransform place = AffineTransform.getTranslateInstance(pose.x(), pose.y());
    place.rotate(pose.theta());
    Path2D outline = new Path2D.Double();
    double least = Double.POSITIVE_INFINITY;
    for (int corner = 0; corner < corners.length; corner++) {
      double[] next = corners[(corner + 1) % corners.length];
      double[] ends = {corners[corner][0], corners[corner][1], next[0], next[1]};
      place.transform(ends, 0, ends, 0, 2);
      Line2D side = new Line2D.Double(ends[0], ends[1], ends[2], ends[3]);
      outline.append(side, /* connect= */ true);
      least = Math.min(least, Math.max(0, toBox(ends[0], ends[1], cell)));
      for (int bits = 0; bits < 4; bits++) {
        least =
            Math.min(
                least,
                side.ptSegDist(
                    cell.getX() + bits % 2 * cell.getWidth(),
                    cell.getY() + (bits >> 1) * cell.getHeight()));
      }
    }
    double graze = 5e-4;
    return outline.intersects(
            cell.getX() + graze,
            cell.getY() + graze,
            cell.getWidth() - 2 * graze,
            cell.getHeight() - 2 * graze)
        ? -1
        : least;
  }
}
