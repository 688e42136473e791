package dev.edgewise.lattice.internal.robot;

import dev.edgewise.lattice.Pose2d;
import dev.edgewise.lattice.internal.motion.Headings;
import java.awt.geom.Point2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Every cell that a footprint and its padding overlap on its way along some poses, and between
 * them. What it sweeps is the area that its sides pass over, and what they enclose at the start.
 */
final class ExactSweep {
  /** Cells: how far a corner's arc may bulge from the chord that stands for it. */
  private static final double BULGE = 1e-4;

  private ExactSweep() {}

  static Spans along(List<Pose2d> poses, Footprint footprint) {
    return cellsAlong(poses, footprint).toSpans();
  }

  static Patch cellsAlong(List<Pose2d> poses, Footprint footprint) {
    Patch patch = new Patch();
    if (!footprint.isPoint()) {
      if (footprint.isRound()) {
        addSlides(patch, poses, footprint);
      } else {
        addSides(patch, poses, footprint);
        addInside(patch, footprint.cornersAt(poses.get(0)));
      }
    }
    addSlides(patch, poses, footprint.origin());
    return patch;
  }

  /** The cells whose centres are inside: in each row, between every other pair of crossings. */
  private static void addInside(Patch patch, List<Point2D> corners) {
    DoubleSummaryStatistics rows = corners.stream().mapToDouble(Point2D::getY).summaryStatistics();
    for (int y = (int) Math.ceil(rows.getMin()); y <= rows.getMax(); y++) {
      DoubleStream.Builder crossings = DoubleStream.builder();
      Point2D from = corners.get(corners.size() - 1);
      for (Point2D to : corners) {
        if ((from.getY() <= y) != (to.getY() <= y)) {
          crossings.add(
              from.getX()
                  + (to.getX() - from.getX()) * (y - from.getY()) / (to.getY() - from.getY()));
        }
        from = to;
      }
      double[] xs = crossings.build().sorted().toArray();
      for (int at = 0; at < xs.length; at += 2) {
        patch.add((int) Math.ceil(xs[at]), (int) Math.floor(xs[at + 1]), y);
      }
    }
  }

  private static void addSides(Patch patch, List<Pose2d> poses, Footprint footprint) {
    double maxTurn = Math.sqrt(8 * BULGE / Math.max(1, footprint.reach()));
    Pose2d from = poses.get(0);
    List<Point2D> before = footprint.cornersAt(from);
    for (Pose2d to : poses) {
      double turn = Headings.turn(from.theta(), to.theta());
      int steps = Math.max(1, (int) Math.ceil(Math.abs(turn) / maxTurn));
      for (int step = 1; step <= steps; step++) {
        double share = (double) step / steps;
        List<Point2D> after =
            footprint.cornersAt(
                new Pose2d(
                    from.x() + share * (to.x() - from.x()),
                    from.y() + share * (to.y() - from.y()),
                    from.theta() + share * turn));
        for (int side = 0, last = after.size() - 1; side < after.size(); last = side++) {
          addHull(
              patch,
              footprint.padding(),
              before.get(last),
              before.get(side),
              after.get(last),
              after.get(side));
        }
        before = after;
      }
      from = to;
    }
  }

  /**
   * A round footprint is convex and does not turn, so from one pose to the next it sweeps one
   * convex shape, whose outline is made of sides and of the corners' tracks.
   */
  private static void addSlides(Patch patch, List<Pose2d> poses, Footprint footprint) {
    List<Point2D> before = footprint.cornersAt(poses.get(0));
    for (Pose2d to : poses) {
      List<Point2D> after = footprint.cornersAt(to);
      ConvexCells cells = new ConvexCells(before, after, footprint.padding());
      for (int corner = 0, last = after.size() - 1; corner < after.size(); last = corner++) {
        cells.include(before.get(last), before.get(corner));
        cells.include(after.get(last), after.get(corner));
        cells.include(before.get(corner), after.get(corner));
      }
      cells.addTo(patch);
      before = after;
    }
  }

  /** In each row, the hull of some points reaches as far as the lines between them do. */
  private static void addHull(Patch patch, double padding, Point2D... points) {
    ConvexCells cells = new ConvexCells(List.of(points), List.of(), padding);
    for (int a = 1; a < points.length; a++) {
      for (int b = 0; b < a; b++) {
        cells.include(points[a], points[b]);
      }
    }
    cells.addTo(patch);
  }
}
