package dev.edgewise.lattice.internal.motion;

import dev.edgewise.lattice.MotionPrimitive;
import dev.edgewise.lattice.Pose2d;
import java.util.List;

/** A primitive of a {@link PrimitiveSet}, which numbers them. */
public final class Maneuver implements MotionPrimitive {
  private final int number;
  private final Motion motion;

  Maneuver(int number, Motion motion) {
    this.number = number;
    this.motion = motion;
  }

  /** The metres along some poses. */
  public static double length(List<Pose2d> poses) {
    double length = 0;
    for (int index = 1; index < poses.size(); index++) {
      double dx = poses.get(index).x() - poses.get(index - 1).x();
      double dy = poses.get(index).y() - poses.get(index - 1).y();
      length += Math.sqrt(dx * dx + dy * dy);
    }
    return length;
  }

  /** Its place in {@link PrimitiveSet#all()}. */
  public int number() {
    return number;
  }

  public double costFactor() {
    return motion.costFactor();
  }

  @Override
  public int startHeading() {
    return motion.startHeading();
  }

  @Override
  public int endHeading() {
    return motion.endHeading();
  }

  @Override
  public int dx() {
    return motion.dx();
  }

  @Override
  public int dy() {
    return motion.dy();
  }

  @Override
  public List<Pose2d> poses() {
    return motion.poses();
  }

  @Override
  public String toString() {
    return "(" + dx() + "," + dy() + " to heading " + endHeading() + ")";
  }
}
