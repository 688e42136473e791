package dev.edgewise.manipulator.internal.goal;

import dev.edgewise.manipulator.Configuration;
import dev.edgewise.manipulator.Pose3d;
import dev.edgewise.manipulator.internal.geometry.Pose;
import dev.edgewise.manipulator.internal.model.Kinematics;

/** A pose that moves with one of the robot's frames, or stands still with its root. Immutable. */
public final class Anchor {
  private final int frame;
  private final double[] pose;

  private Anchor(int frame, double[] pose) {
    this.frame = frame;
    this.pose = pose;
  }

  public static Anchor of(Kinematics.Mount mount) {
    return new Anchor(mount.frame, mount.pose);
  }

  /** A pose within this one. */
  public Anchor then(double[] local) {
    return new Anchor(frame, Pose.times(pose, local));
  }

  /** Where it is in a configuration, as seen from another. */
  public Pose3d seenFrom(Anchor base, Kinematics kinematics, Configuration configuration) {
    double[][] frames = kinematics.newFrames();
    kinematics.place(configuration.toArray(), frames);
    return Pose.toPose3d(seenFrom(base, frames));
  }

  double[] seenFrom(Anchor base, double[][] frames) {
    return Pose.times(Pose.inverse(base.placed(frames)), placed(frames));
  }

  boolean movesWith(Anchor other) {
    return frame == other.frame;
  }

  private double[] placed(double[][] frames) {
    return frame == 0 ? pose : Pose.times(frames[frame], pose);
  }
}
