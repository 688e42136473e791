package dev.edgewise.manipulator.internal.geometry;

import dev.edgewise.manipulator.Pose3d;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A rigid transform as 12 numbers: three rows, each a rotation's and then a translation's. Plain
 * arrays, so that a collision check can reuse them and allocate nothing.
 */
public final class Pose {
  private Pose() {}

  public static double[] identity() {
    return new double[] {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0};
  }

  /** A rotation by a quaternion x, y, z, w of any length but zero, then a translation. */
  public static double[] of(double[] position, double[] quaternion) {
    double x = quaternion[0];
    double y = quaternion[1];
    double z = quaternion[2];
    double w = quaternion[3];
    double s = 2 / (x * x + y * y + z * z + w * w);
    return new double[] {
      1 - s * (y * y + z * z),
      s * (x * y - z * w),
      s * (x * z + y * w),
      position[0],
      s * (x * y + z * w),
      1 - s * (x * x + z * z),
      s * (y * z - x * w),
      position[1],
      s * (x * z - y * w),
      s * (y * z + x * w),
      1 - s * (x * x + y * y),
      position[2]
    };
  }

  public static double[] of(Pose3d pose) {
    return of(
        new double[] {pose.x(), pose.y(), pose.z()},
        new double[] {pose.qx(), pose.qy(), pose.qz(), pose.qw()});
  }

  /** The same pose, with a quaternion of length 1. */
  public static Pose3d toPose3d(double[] pose) {
    double xy = pose[1] + pose[4];
    double xz = pose[2] + pose[8];
    double yz = pose[6] + pose[9];
    double xw = pose[9] - pose[6];
    double yw = pose[2] - pose[8];
    double zw = pose[4] - pose[1];
    // Each row is a multiple of the quaternion, and the longest is the most exact.
    double[][] rows = {
      {1 + pose[0] - pose[5] - pose[10], xy, xz, xw},
      {xy, 1 - pose[0] + pose[5] - pose[10], yz, yw},
      {xz, yz, 1 - pose[0] - pose[5] + pose[10], zw},
      {xw, yw, zw, 1 + pose[0] + pose[5] + pose[10]}
    };
    int best = 3;
    for (int row = 0; row < 3; row++) {
      best = rows[row][row] > rows[best][best] ? row : best;
    }
    double[] q = rows[best];
    double length = 2 * Math.sqrt(q[best]);
    return new Pose3d(
        pose[3], pose[7], pose[11], q[0] / length, q[1] / length, q[2] / length, q[3] / length);
  }

  /** Whether it moves nothing, apart from rounding. */
  public static boolean isIdentity(double[] pose) {
    double[] identity = identity();
    return IntStream.range(0, 12).allMatch(at -> Math.abs(pose[at] - identity[at]) <= 1e-9);
  }

  /** URDF's origin: roll about x, then pitch about y, then yaw about z, then a translation. */
  public static double[] ofRollPitchYaw(double[] position, double[] angles) {
    double[] pose = of(position, new double[] {0, 0, 0, 1});
    for (int axis = 2; axis >= 0; axis--) {
      double[] unit = new double[3];
      double[] turn = new double[12];
      unit[axis] = 1;
      setRotation(unit, angles[axis], turn);
      pose = times(pose, turn);
    }
    return pose;
  }

  /** Writes a turn about a unit axis. */
  public static void setRotation(double[] axis, double angle, double[] out) {
    double sin = Math.sin(angle);
    double cos = Math.cos(angle);
    for (int row = 0; row < 3; row++) {
      int next = (row + 1) % 3;
      int last = (row + 2) % 3;
      double scaled = (1 - cos) * axis[row];
      out[4 * row + row] = scaled * axis[row] + cos;
      out[4 * row + next] = scaled * axis[next] - sin * axis[last];
      out[4 * row + last] = scaled * axis[last] + sin * axis[next];
      out[4 * row + 3] = 0;
    }
  }

  /** Writes a slide along a unit axis. */
  public static void setTranslation(double[] axis, double distance, double[] out) {
    Arrays.fill(out, 0);
    for (int row = 0; row < 3; row++) {
      out[4 * row + row] = 1;
      out[4 * row + 3] = distance * axis[row];
    }
  }

  public static double[] times(double[] a, double[] b) {
    double[] product = new double[12];
    multiply(a, b, product);
    return product;
  }

  public static double[] inverse(double[] pose) {
    double[] inverse = new double[12];
    for (int row = 0; row < 3; row++) {
      for (int column = 0; column < 3; column++) {
        inverse[4 * row + column] = pose[4 * column + row];
      }
      inverse[4 * row + 3] = -unturned(pose, row, pose[3], pose[7], pose[11]);
    }
    return inverse;
  }

  /** {@code out} may be {@code a}, but not {@code b}. */
  public static void multiply(double[] a, double[] b, double[] out) {
    for (int row = 0; row < 12; row += 4) {
      double x = a[row];
      double y = a[row + 1];
      double z = a[row + 2];
      out[row] = x * b[0] + y * b[4] + z * b[8];
      out[row + 1] = x * b[1] + y * b[5] + z * b[9];
      out[row + 2] = x * b[2] + y * b[6] + z * b[10];
      out[row + 3] = x * b[3] + y * b[7] + z * b[11] + a[row + 3];
    }
  }

  /** Writes where a point goes. {@code out} may be {@code point}. */
  public static void apply(double[] pose, double[] point, double[] out) {
    double x = point[0];
    double y = point[1];
    double z = point[2];
    out[0] = pose[0] * x + pose[1] * y + pose[2] * z + pose[3];
    out[1] = pose[4] * x + pose[5] * y + pose[6] * z + pose[7];
    out[2] = pose[8] * x + pose[9] * y + pose[10] * z + pose[11];
  }

  public static double[] applied(double[] pose, double[] point) {
    double[] moved = new double[3];
    apply(pose, point, moved);
    return moved;
  }

  /** One coordinate of a direction, turned back by the pose's rotation. */
  public static double unturned(double[] pose, int axis, double x, double y, double z) {
    return pose[axis] * x + pose[4 + axis] * y + pose[8 + axis] * z;
  }

  public static double length(double x, double y, double z) {
    return Math.sqrt(x * x + y * y + z * z);
  }

  public static double distance(double[] a, double[] b) {
    return length(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
  }
}
