package dev.edgewise.lattice.internal.motion;

import dev.edgewise.lattice.MotionPrimitive;
import dev.edgewise.lattice.Pose2d;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A primitive with what its cost needs.
 *
 * @param startHeading see {@link MotionPrimitive}
 * @param dx likewise
 * @param dy likewise
 * @param endHeading likewise
 * @param poses likewise
 * @param costFactor how much dearer it is than its length or turn
 */
record Motion(
    int startHeading, int dx, int dy, int endHeading, List<Pose2d> poses, double costFactor) {
  Motion {
    poses = List.copyOf(poses);
  }

  boolean moves() {
    return dx != 0 || dy != 0;
  }

  /** Sideways is not backward. */
  boolean isBackward(Headings headings) {
    double angle = headings.angle(startHeading);
    return dx * Math.cos(angle) + dy * Math.sin(angle) < -0.5 * Math.hypot(dx, dy);
  }

  /** The same way back, with the robot facing as it did. */
  Motion reversed(double resolution, double factor) {
    List<Pose2d> back = new ArrayList<>();
    poses.forEach(
        pose ->
            back.add(
                new Pose2d(pose.x() - dx * resolution, pose.y() - dy * resolution, pose.theta())));
    Collections.reverse(back);
    return new Motion(endHeading, -dx, -dy, startHeading, back, costFactor * factor);
  }
}
