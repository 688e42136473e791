package dev.edgewise.lattice.internal.drive;

import dev.edgewise.lattice.Pose2d;
import dev.edgewise.lattice.internal.map.Terrain;

/** The values of the cells under the robot's origin: a costmap's, a mask's or SBPL's. */
final class Ground {
  private static final Crossing PLAIN = new Crossing(0, 1);

  private final Terrain map;
  private final double weight;
  private final int highestAllowed;

  /**
   * What lies along a piece.
   *
   * @param highest the highest value
   * @param factor the mean factor on its length
   */
  record Crossing(int highest, double factor) {}

  Ground(Terrain map, Preferences preferences) {
    this.map = map;
    this.weight = map.sbpl().isPresent() ? 1 : preferences.valueWeight();
    this.highestAllowed =
        map.sbpl().isPresent() ? map.sbpl().get().inscribed() - 1 : Integer.MAX_VALUE;
  }

  /** The highest value on which the origin may be at all. */
  int highestAllowed() {
    return highestAllowed;
  }

  Crossing along(Piece piece) {
    if (!map.mayHaveGrades()) {
      return PLAIN;
    }
    int steps = Math.max(1, (int) Math.ceil(piece.length()));
    Pose2d last = piece.from();
    int lastX = WallDistances.cellOf(last.x());
    int lastY = WallDistances.cellOf(last.y());
    int highest = map.grade(lastX, lastY);
    long sum = 0;
    for (int step = 1; step <= steps; step++) {
      Pose2d pose = piece.at((double) step / steps);
      int x = WallDistances.cellOf(pose.x());
      int y = WallDistances.cellOf(pose.y());
      int value = map.grade(x, y);
      sum += value;
      highest = Math.max(highest, value);
      if (x != lastX && y != lastY) {
        // It cuts the corner of a third cell, on the side of the border that it crosses first.
        double toColumn = ((x + lastX) / 2.0 - last.x()) / (pose.x() - last.x());
        double toRow = ((y + lastY) / 2.0 - last.y()) / (pose.y() - last.y());
        if (Math.abs(toColumn - toRow) > Piece.NOTHING) {
          highest = Math.max(highest, toColumn < toRow ? map.grade(x, lastY) : map.grade(lastX, y));
        }
      }
      last = pose;
      lastX = x;
      lastY = y;
    }
    return new Crossing(highest, 1 + weight * sum / steps);
  }
}
