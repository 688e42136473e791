package dev.edgewise.manipulator.internal.goal;

import dev.edgewise.manipulator.Pose3d;
import dev.edgewise.manipulator.internal.geometry.Pose;

/** Other forms of the rotation in a {@link Pose}. */
final class Rotations {
  private Rotations() {}

  /** The axis, times an angle of at most π. */
  static double[] vector(double[] pose) {
    Pose3d turn = Pose.toPose3d(pose);
    double sine = Pose.length(turn.qx(), turn.qy(), turn.qz());
    double angle = Math.copySign(2 * Math.atan2(sine, Math.abs(turn.qw())), turn.qw());
    double scale = sine == 0 ? 0 : angle / sine;
    return new double[] {scale * turn.qx(), scale * turn.qy(), scale * turn.qz()};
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
}
