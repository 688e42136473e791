package dev.edgewise.lattice;

import java.util.List;

/**
 * A short motion from one state to another. Only Edgewise implements this interface, which may gain
 * methods.
 */
public interface MotionPrimitive {
  /** The heading that it begins with. */
  int startHeading();

  /** The heading that it ends with. */
  int endHeading();

  /** The columns that it moves by. */
  int dx();

  /** The rows that it moves by. */
  int dy();

  /**
   * The poses on the way, from first to last: metres from the start along the grid's axes, and the
   * angle at which the robot faces.
   */
  List<Pose2d> poses();

  /** Where it ends. */
  default GridPose from(GridPose start) {
    return new GridPose(start.x() + dx(), start.y() + dy(), endHeading());
  }
}
