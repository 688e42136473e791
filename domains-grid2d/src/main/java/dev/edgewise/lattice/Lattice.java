package dev.edgewise.lattice;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.lattice.internal.PoseCodec;
import dev.edgewise.lattice.internal.map.Terrain;
import dev.edgewise.spi.Shared;
import jakarta.inject.Inject;

/** The map and the headings that states refer to. Immutable, and shared among problems. */
@Shared
public final class Lattice {
  private final Terrain terrain;
  private final PoseCodec poses;

  @Inject
  Lattice(Terrain terrain, PoseCodec poses) {
    this.terrain = terrain;
    this.poses = poses;
  }

  /** The number of columns. */
  public int width() {
    return terrain.width();
  }

  /** The number of rows. */
  public int height() {
    return terrain.height();
  }

  /** The side of a cell, in metres. */
  public double resolution() {
    return terrain.resolution();
  }

  /** Whether the cell is on the map and no obstacle. */
  public boolean isFree(int x, int y) {
    return terrain.isFree(x, y);
  }

  /** The state's pose in the map's frame. */
  public Pose2d poseOf(GridPose state) {
    return poses.toMap(state);
  }

  /**
   * The state nearest to a pose in the map's frame.
   *
   * @throws InvalidInputException if the pose is off the map
   */
  public GridPose stateAt(Pose2d pose) {
    return poses.toState(pose, "the pose");
  }
}
