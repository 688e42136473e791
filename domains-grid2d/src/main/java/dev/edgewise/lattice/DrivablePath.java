package dev.edgewise.lattice;

import java.util.List;

/**
 * The way to drive a lattice path, for a controller. A result gives it by {@code
 * result.processed(DrivablePath.class)}. Every pose, and the motion between them, is free for the
 * whole footprint.
 *
 * @param poses in the map's frame, at most a cell and 0.1 rad apart. Where the direction changes,
 *     the pose is there twice: once with each direction
 * @param smoothed false if they are the primitives' own, as when time ran out
 * @param startMiss how far the first pose is from the start that was asked for
 * @param goalMiss how far the last is from the goal
 */
public record DrivablePath(List<Pose> poses, boolean smoothed, Miss startMiss, Miss goalMiss) {
  /** Copies the poses. */
  public DrivablePath {
    poses = List.copyOf(poses);
  }

  /** The metres that the robot's origin travels. */
  public double length() {
    double length = 0;
    for (int index = 1; index < poses.size(); index++) {
      Pose from = poses.get(index - 1);
      Pose to = poses.get(index);
      length += Math.hypot(to.x - from.x, to.y - from.y);
    }
    return length;
  }

  /**
   * A pose on the way, and how the robot moves through it.
   *
   * @param x metres
   * @param y metres
   * @param theta the way that it faces, also while it reverses
   * @param direction 1 forwards or sideways, −1 backwards, and 0 for a turn in place
   */
  public record Pose(double x, double y, double theta, int direction) {}

  /**
   * The difference between an end and the pose that was asked for.
   *
   * @param distance metres
   * @param angle radians, from 0 to π
   */
  public record Miss(double distance, double angle) {
    /** Whether the end is exact. */
    public boolean isZero() {
      return distance == 0 && angle == 0;
    }
  }
}
