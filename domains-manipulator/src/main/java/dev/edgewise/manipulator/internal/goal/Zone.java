package dev.edgewise.manipulator.internal.goal;

import dev.edgewise.manipulator.Pose3d;
import dev.edgewise.manipulator.internal.geometry.Pose;

/** A box, a sphere or a cylinder along z, in which a point is to lie. Immutable. */
public final class Zone {
  /** Inverse kinematics is never exact, so no zone is narrower than this, in metres. */
  private static final double LEAST = 1e-6;

  private final double[] inverse;
  private final double[] halves;

  /** So many of the axes, from x on, share one radius. */
  private final int roundAxes;

  private Zone(Pose3d pose, int roundAxes, double x, double y, double z) {
    this.inverse = Pose.inverse(Pose.of(pose));
    this.roundAxes = roundAxes;
    this.halves = new double[] {Math.max(x, LEAST), Math.max(y, LEAST), Math.max(z, LEAST)};
  }

  public static Zone box(Pose3d pose, double x, double y, double z) {
    return new Zone(pose, 0, x / 2, y / 2, z / 2);
  }

  public static Zone cylinder(Pose3d pose, double radius, double height) {
    return new Zone(pose, 2, radius, radius, height / 2);
  }

  public static Zone sphere(Pose3d pose, double radius) {
    return new Zone(pose, 3, radius, radius, radius);
  }

  /** The vector to a point from the nearest one that is allowed, in the zone's own axes. */
  double[] excess(double[] point, Leeway leeway) {
    double[] excess = Pose.applied(inverse, point);
    double out =
        roundAxes == 0 ? 0 : Pose.length(excess[0], excess[1], roundAxes == 3 ? excess[2] : 0);
    for (int axis = 0; axis < 3; axis++) {
      double allowed = leeway.of(halves[axis], Goal.FINE_METRES);
      double distance = axis < roundAxes ? out : Math.abs(excess[axis]);
      excess[axis] *= distance <= allowed ? 0 : 1 - allowed / distance;
    }
    return excess;
  }
}
