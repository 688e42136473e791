package dev.edgewise.lattice.internal.map;

import dev.edgewise.grid2d.internal.Ranges;
import dev.edgewise.lattice.Pose2d;
import java.awt.geom.AffineTransform;

/**
 * Where the cells of a map lie.
 *
 * @param width columns
 * @param height rows
 * @param resolution metres per cell
 * @param origin the pose of the outer corner of cell 0, 0
 */
record Frame(int width, int height, double resolution, Pose2d origin) {
  Frame {
    Ranges.between("resolution", resolution, 1e-4, 1e4);
    for (double value : new double[] {origin.x(), origin.y(), origin.theta()}) {
      Ranges.between("each number of the origin", value, -1e8, 1e8);
    }
  }

  Frame at(Pose2d otherOrigin) {
    return new Frame(width, height, resolution, otherOrigin);
  }

  /** From cells, counted from the origin, to the map's frame. */
  AffineTransform toMetres() {
    AffineTransform transform = AffineTransform.getTranslateInstance(origin.x(), origin.y());
    transform.rotate(origin.theta());
    transform.scale(resolution, resolution);
    return transform;
  }

  /** The way back. */
  AffineTransform toCells() {
    AffineTransform transform = AffineTransform.getScaleInstance(1 / resolution, 1 / resolution);
    transform.rotate(-origin.theta());
    transform.translate(-origin.x(), -origin.y());
    return transform;
  }
}
