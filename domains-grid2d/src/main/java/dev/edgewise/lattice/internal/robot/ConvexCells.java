package dev.edgewise.lattice.internal.robot;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.List;

/**
 * The cells that a convex shape overlaps, with a padding around it: in each row, as far as the
 * lines of its outline reach.
 */
final class ConvexCells {
  /** Cells. An overlap below this is rounding, so a robot five cells wide fits a gap of five. */
  private static final double TOUCH = 1e-3;

  private final double padding;
  private final int bottom;
  private final double[] lefts;
  private final double[] rights;

  /** Makes room for lines between any of these points. */
  ConvexCells(List<Point2D> some, List<Point2D> more, double padding) {
    this.padding = padding;
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    for (List<Point2D> points : List.of(some, more)) {
      for (Point2D point : points) {
        lowest = Math.min(lowest, point.getY());
        highest = Math.max(highest, point.getY());
      }
    }
    bottom = firstCell(lowest - padding);
    lefts = new double[lastCell(highest + padding) - bottom + 1];
    rights = new double[lefts.length];
    Arrays.fill(lefts, Double.POSITIVE_INFINITY);
    Arrays.fill(rights, Double.NEGATIVE_INFINITY);
  }

  /** A padded line is bounded by a disc at each end, and by a parallel on each side. */
  void include(Point2D a, Point2D b) {
    if (padding == 0) {
      includeLine(a, b);
      return;
    }
    includeDisc(a);
    includeDisc(b);
    double length = a.distance(b);
    for (int side = -1; side <= 1 && length > 0; side += 2) {
      double dx = side * padding * ((a.getY() - b.getY()) / length);
      double dy = side * padding * Math.max(-1, Math.min(1, (b.getX() - a.getX()) / length));
      includeLine(
          new Point2D.Double(a.getX() + dx, a.getY() + dy),
          new Point2D.Double(b.getX() + dx, b.getY() + dy));
    }
  }

  private void includeDisc(Point2D centre) {
    for (int y = firstCell(centre.getY() - padding); y <= lastCell(centre.getY() + padding); y++) {
      double rise = Math.max(0, Math.abs(y - centre.getY()) - 0.5 + TOUCH);
      double half = Math.sqrt(Math.max(0, padding * padding - rise * rise));
      extend(y - bottom, centre.getX() - half);
      extend(y - bottom, centre.getX() + half);
    }
  }

  /** Notes where a line enters and leaves each row. */
  private void includeLine(Point2D a, Point2D b) {
    double lowest = Math.min(a.getY(), b.getY());
    double highest = Math.max(a.getY(), b.getY());
    double rise = b.getY() - a.getY();
    double run = b.getX() - a.getX();
    for (int y = firstCell(lowest), last = lastCell(highest); y <= last; y++) {
      double from = Math.max(y - 0.5 + TOUCH, lowest);
      double to = Math.min(y + 0.5 - TOUCH, highest);
      if (from <= to) {
        extend(y - bottom, rise == 0 ? a.getX() : a.getX() + run * ((from - a.getY()) / rise));
        extend(y - bottom, rise == 0 ? b.getX() : a.getX() + run * ((to - a.getY()) / rise));
      }
    }
  }

  void addTo(Patch patch) {
    for (int row = 0; row < lefts.length; row++) {
      int left = firstCell(lefts[row]);
      int right = lastCell(rights[row]);
      if (left <= right) {
        patch.add(left, right, bottom + row);
      }
    }
  }

  private void extend(int row, double x) {
    lefts[row] = Math.min(lefts[row], x);
    rights[row] = Math.max(rights[row], x);
  }

  private static int firstCell(double from) {
    return (int) Math.ceil(from - 0.5 + TOUCH);
  }

  private static int lastCell(double to) {
    return (int) Math.floor(to + 0.5 - TOUCH);
  }
}
