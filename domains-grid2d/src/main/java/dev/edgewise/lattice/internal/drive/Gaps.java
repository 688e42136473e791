package dev.edgewise.lattice.internal.drive;

import dev.edgewise.lattice.Pose2d;
import dev.edgewise.lattice.internal.map.Clearances;
import dev.edgewise.lattice.internal.map.Terrain;
import dev.edgewise.lattice.internal.robot.Footprint;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/**
 * How far the padded footprint is from obstacles, at any pose. A polygon is nearest to them at one
 * of its own corners or one of theirs. It could lie across a thin wall with neither, but no motion
 * gets there or away without a negative gap. For one thread.
 */
final class Gaps {
  /** An overlap below this is rounding, as for a primitive. */
  static final double TOUCH = 1e-3;

  /** The origin is a disc that is just too large to slip between two cells that share a corner. */
  private static final double SPECK = 0.01;

  /** Cells. Knowing of this much more room lets a polygon take longer steps. */
  private static final double LOOK_AHEAD = 3;

  private final WallDistances walls;
  private final WallCorners corners;
  private final double padding;
  private final double originRadius;
  private final double reach;
  private final double[] xs;
  private final double[] ys;
  private final Rectangle2D box = new Rectangle2D.Double();

  Gaps(Terrain map, Clearances clearances, Footprint footprint) {
    walls = new WallDistances(map, clearances);
    corners = new WallCorners(map);
    padding = footprint.padding();
    Footprint.Shape shape = footprint.shape();
    originRadius = Math.max(SPECK, shape.radius().orElse(0.0) / map.resolution() + padding);
    List<Pose2d> outline =
        shape.polygon().isPresent() ? shape.polygon().get().corners() : List.of();
    reach = outline.isEmpty() ? 0 : footprint.reach();
    xs = new double[outline.size()];
    ys = new double[outline.size()];
    for (int corner = 0; corner < xs.length; corner++) {
      xs[corner] = outline.get(corner).x() / map.resolution();
      ys[corner] = outline.get(corner).y() / map.resolution();
      box.add(xs[corner], ys[corner]);
    }
  }

  /** The most that the gap can change along a piece. */
  double travel(Piece piece) {
    return piece.length() + reach * Math.abs(piece.turn());
  }

  /** Negative in a collision. It is exact below {@code enough}, and never too large. */
  double at(Pose2d pose, double enough) {
    double origin = walls.atLeast(pose.x(), pose.y());
    double least = origin - Math.max(originRadius, reach + padding);
    if (least >= enough) {
      return least;
    }
    double gap = origin - originRadius;
    if (gap < enough) {
      gap = walls.at(pose.x(), pose.y()) - originRadius;
    }
    return xs.length == 0
        ? gap
        : ofPolygon(pose, enough + padding, Math.min(gap, enough + LOOK_AHEAD) + padding) - padding;
  }

  /** The least of {@code most} and the bare polygon's gap. */
  private double ofPolygon(Pose2d pose, double enough, double most) {
    double cos = Math.cos(pose.theta());
    double sin = Math.sin(pose.theta());
    double gap = most;
    for (int corner = 0; corner < xs.length; corner++) {
      double x = pose.x() + cos * xs[corner] - sin * ys[corner];
      double y = pose.y() + sin * xs[corner] + cos * ys[corner];
      double least = walls.atLeast(x, y);
      gap = Math.min(gap, least < Math.min(gap, enough) ? walls.at(x, y) : least);
    }
    double around = reach + gap;
    int left = corners.columnOf(pose.x() - around);
    int right = corners.columnOf(pose.x() + around);
    int top = corners.rowOf(pose.y() + around);
    for (int row = corners.rowOf(pose.y() - around); row <= top; row++) {
      for (int column = left; column <= right && gap >= -TOUCH; column++) {
        double[] points = corners.in(column, row);
        for (int at = 0; at < points.length; at += 2) {
          double dx = points[at] - pose.x();
          double dy = points[at + 1] - pose.y();
          gap = toOutline(cos * dx + sin * dy, cos * dy - sin * dx, gap);
        }
      }
    }
    return gap;
  }

  /** Likewise for the distance of a point in the robot's frame, which is negative inside. */
  private double toOutline(double x, double y, double most) {
    double beyond = Math.max(0, most);
    if (Math.abs(y - box.getCenterY()) > box.getHeight() / 2 + beyond
        || Math.abs(x - box.getCenterX()) > box.getWidth() / 2 + beyond) {
      return most;
    }
    double squared = Double.POSITIVE_INFINITY;
    boolean isInside = false;
    for (int a = xs.length - 1, b = 0; b < xs.length; a = b++) {
      squared = Math.min(squared, Line2D.ptSegDistSq(xs[a], ys[a], xs[b], ys[b], x, y));
      isInside ^=
          (ys[a] <= y) != (ys[b] <= y)
              && x < xs[a] + (xs[b] - xs[a]) * (y - ys[a]) / (ys[b] - ys[a]);
    }
    return Math.min(most, isInside ? -Math.sqrt(squared) : Math.sqrt(squared));
  }

  /**
   * Whether all of a piece is free between two shares of it, whose gaps are known. It halves the
   * stretch until the gaps at its ends cover it.
   */
  boolean areOpen(Piece piece, double from, double fromGap, double to, double toGap) {
    double travel = travel(piece) * (to - from);
    if (Math.min(fromGap, toGap) < -TOUCH) {
      return false;
    }
    if (fromGap + toGap + 4 * TOUCH >= travel) {
      return true;
    }
    double middle = (from + to) / 2;
    double gap = at(piece.at(middle), travel);
    return areOpen(piece, from, fromGap, middle, gap) && areOpen(piece, middle, gap, to, toGap);
  }

  /** Whether the robot can go straight from one pose to another. */
  boolean areOpen(Pose2d from, Pose2d to) {
    return areOpen(Piece.between(from, to), 0, at(from, 1), 1, at(to, 1));
  }
}
