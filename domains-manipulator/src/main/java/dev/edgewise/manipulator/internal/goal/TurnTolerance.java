package dev.edgewise.manipulator.internal.goal;

import dev.edgewise.manipulator.internal.geometry.Pose;
import java.util.Arrays;

/** How far a link may be turned from its wanted orientation, in radians. Immutable. */
public final class TurnTolerance {
  /** Inverse kinematics is never exact, so no tolerance is less than this. */
  private static final double LEAST = 1e-6;

  private enum Measure {
    ANGLE,
    EULER_ANGLES,
    ROTATION_VECTOR
  }

  private final Measure measure;
  private final double[] limits;

  private TurnTolerance(Measure measure, double... limits) {
    this.measure = measure;
    this.limits = Arrays.stream(limits).map(limit -> Math.max(limit, LEAST)).toArray();
  }

  /** About any axis. */
  static TurnTolerance angle(double radians) {
    return new TurnTolerance(Measure.ANGLE, radians);
  }

  /** For each of the intrinsic XYZ Euler angles, as MoveIt measures by default. */
  public static TurnTolerance eulerAngles(double x, double y, double z) {
    return new TurnTolerance(Measure.EULER_ANGLES, x, y, z);
  }

  /** For each part of the rotation vector. */
  public static TurnTolerance rotationVector(double x, double y, double z) {
    return new TurnTolerance(Measure.ROTATION_VECTOR, x, y, z);
  }

  /** The rotation vector by which a turn from the wanted orientation is too much; else zeros. */
  double[] excess(double[] turn, Leeway leeway) {
    if (measure == Measure.EULER_ANGLES) {
      // Differences of these angles would mislead the solver near their singularity.
      double[] angles = Rotations.eulerAngles(turn);
      double[] allowed = clamped(angles, leeway);
      return Arrays.equals(angles, allowed)
          ? new double[3]
          : Rotations.vector(Pose.times(Rotations.undoing(allowed), turn));
    }
    double[] vector = Rotations.vector(turn);
    double[] allowed =
        measure == Measure.ANGLE ? shortened(vector, leeway) : clamped(vector, leeway);
    Arrays.setAll(vector, axis -> vector[axis] - allowed[axis]);
    return vector;
  }

  private double[] shortened(double[] vector, Leeway leeway) {
    double angle = Pose.length(vector[0], vector[1], vector[2]);
    double scale = angle <= limit(0, leeway) ? 1 : limit(0, leeway) / angle;
    return new double[] {scale * vector[0], scale * vector[1], scale * vector[2]};
  }

  private double[] clamped(double[] angles, Leeway leeway) {
    double[] allowed = new double[3];
    Arrays.setAll(
        allowed,
        axis -> Math.max(-limit(axis, leeway), Math.min(limit(axis, leeway), angles[axis])));
    return allowed;
  }

  private double limit(int axis, Leeway leeway) {
    return limits[axis] >= Math.PI ? limits[axis] : leeway.of(limits[axis], Goal.FINE_RADIANS);
  }
}
