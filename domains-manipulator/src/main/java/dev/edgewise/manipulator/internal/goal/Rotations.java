package dev.edgewise.manipulator.internal.goal;

import dev.edgewise.manipulator.Pose3d;
import dev.edgewise.manipulator.internal.geometry.Pose;

/** Other forms of the rotation in a {@link Pose}. */
final class Rotations {
  private Rotations() {}

  static Pose3d toPose3d(double[] pose) {
    double[] turn = quaternion(pose);
    return new Pose3d(pose[3], pose[7], pose[11], turn[0], turn[1], turn[2], turn[3]);
  }

  /** The axis, times an angle of at most π. */
  static double[] vector(double[] pose) {
    double[] turn = quaternion(pose);
    double sine = Pose.length(turn[0], turn[1], turn[2]);
    double scale = sine == 0 ? 0 : 2 * Math.atan2(sine, turn[3]) / sine;
    return new double[] {scale * turn[0], scale * turn[1], scale * turn[2]};
  }

  /** The angles about x, the new y, and the newest z. Where x and z coincide, x takes it all. */
  static double[] eulerAngles(double[] pose) {
    double cosine = Math.sqrt(pose[0] * pose[0] + pose[1] * pose[1]);
    double pitch = Math.atan2(pose[2], cosine);
    return cosine < 1e-9
        ? new double[] {Math.atan2(pose[9], pose[5]), pitch, 0}
        : new double[] {Math.atan2(-pose[6], pose[10]), pitch, Math.atan2(-pose[1], pose[0])};
  }

  /** The inverse of the rotation that has these {@link #eulerAngles}. */
  static double[] undoing(double[] angles) {
    return Pose.ofRollPitchYaw(new double[3], new double[] {-angles[0], -angles[1], -angles[2]});
  }

  /** A unit x, y, z, w with w not negative, worked out from its largest part (Shepperd, 1978). */
  private static double[] quaternion(double[] pose) {
    double trace = pose[0] + pose[5] + pose[10];
    int i = pose[0] >= Math.max(pose[5], pose[10]) ? 0 : pose[5] >= pose[10] ? 1 : 2;
    if (trace >= pose[5 * i]) {
      double scale = 2 * Math.sqrt(1 + trace);
      return new double[] {
        (pose[9] - pose[6]) / scale,
        (pose[2] - pose[8]) / scale,
        (pose[4] - pose[1]) / scale,
        scale / 4
      };
    }
    int j = (i + 1) % 3;
    int k = (i + 2) % 3;
    double real = pose[4 * k + j] - pose[4 * j + k];
    double scale = Math.copySign(2 * Math.sqrt(1 + 2 * pose[5 * i] - trace), real);
    double[] turn = new double[4];
    turn[i] = scale / 4;
    turn[j] = (pose[4 * j + i] + pose[4 * i + j]) / scale;
    turn[k] = (pose[4 * k + i] + pose[4 * i + k]) / scale;
    turn[3] = real / scale;
    return turn;
  }
}
