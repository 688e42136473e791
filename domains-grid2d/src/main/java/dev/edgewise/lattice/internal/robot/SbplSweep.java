package dev.edgewise.lattice.internal.robot;

import dev.edgewise.lattice.Pose2d;
import dev.edgewise.lattice.internal.motion.Headings;
import java.awt.Polygon;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.BitSet;
import java.util.List;

/**
 * The cells of a footprint as SBPL draws them: corners rounded to cells, thick lines between them,
 * and all that those enclose. It is no exact overlap, but SBPL's costs depend on it.
 */
final class SbplSweep {
  /** Cells. Between poses that are closer than this, SBPL's outlines leave no room for a wall. */
  private static final double WIDEST_GAP = 2;

  private final int left;
  private final int bottom;
  private final int width;
  private final int height;
  private final BitSet outline = new BitSet();

  /** Draws the outline, with a border of one cell around it. */
  private SbplSweep(List<Point2D> corners) {
    int[] xs = corners.stream().mapToInt(corner -> rounded(corner.getX())).toArray();
    int[] ys = corners.stream().mapToInt(corner -> rounded(corner.getY())).toArray();
    Rectangle box = new Polygon(xs, ys, xs.length).getBounds();
    left = box.x - 1;
    bottom = box.y - 1;
    width = box.width + 3;
    height = box.height + 3;
    for (int to = 0, from = xs.length - 1; to < xs.length; from = to++) {
      boolean steep = Math.abs(ys[to] - ys[from]) > Math.abs(xs[to] - xs[from]);
      int[] along = steep ? ys : xs;
      int[] across = steep ? xs : ys;
      int first = along[from] <= along[to] ? from : to;
      int last = from + to - first;
      drawLine(along[first], across[first], along[last], across[last], steep);
    }
  }

  static Patch at(Pose2d pose, Footprint footprint) {
    return new SbplSweep(footprint.cornersAt(pose)).filled();
  }

  /**
   * The cells of a track, from a state through a primitive's poses to another state. SBPL takes
   * those of the first pose for free, and those of the last for the next state's. Rounding makes
   * both untrue, so only what is known from the first state is left out, and the last is added.
   */
  static Spans along(List<Pose2d> track, Footprint footprint, int dx, int dy) {
    Patch cells = new Patch();
    for (int index = 1; index < track.size(); index++) {
      addBetween(cells, track.get(index - 1), track.get(index), footprint);
      if (index < track.size() - 1) {
        cells.addAll(at(track.get(index), footprint));
      }
    }
    cells.removeAll(at(track.get(0), footprint));
    at(new Pose2d(0, 0, track.get(track.size() - 1).theta()), footprint)
        .toSpans()
        .addTo(cells, dx, dy);
    return cells.toSpans();
  }

  /** Fills in a pose for each cell, between two that are so far apart that a wall would fit. */
  private static void addBetween(Patch cells, Pose2d from, Pose2d to, Footprint footprint) {
    double turn = Headings.turn(from.theta(), to.theta());
    double distance = footprint.farthestMove(from, to);
    int steps = distance < WIDEST_GAP ? 1 : (int) Math.ceil(distance);
    for (int step = 1; step < steps; step++) {
      double share = (double) step / steps;
      cells.addAll(
          at(
              new Pose2d(
                  from.x() + share * (to.x() - from.x()),
                  from.y() + share * (to.y() - from.y()),
                  from.theta() + share * turn),
              footprint));
    }
  }

  /** Halves go away from zero. */
  private static int rounded(double value) {
    return (int) (value > 0 ? value + 0.5 : value - 0.5);
  }

  /**
   * Bresenham's line along u, with a cell more at each step in w, so that it has no diagonal gap.
   */
  private void drawLine(int firstU, int firstW, int lastU, int lastW, boolean steep) {
    int du = lastU - firstU;
    int dw = Math.abs(lastW - firstW);
    int sign = Integer.signum(lastW - firstW);
    for (int u = firstU, w = firstW, error = du / 2; u <= lastU; u++, error -= dw) {
      mark(u, w, steep);
      if (u < lastU && error < dw) {
        boolean sideFirst = 2 * error < dw;
        mark(sideFirst ? u : u + 1, sideFirst ? w + sign : w, steep);
        w += sign;
        error += du;
      }
    }
  }

  private void mark(int u, int w, boolean steep) {
    outline.set(((steep ? u : w) - bottom) * width + (steep ? w : u) - left);
  }

  /** All that a flood from the border does not reach. It may wrap round, from border to border. */
  private Patch filled() {
    BitSet reached = new BitSet();
    int[] queue = new int[width * height];
    int[] steps = {-1, 1, -width, width};
    reached.set(0);
    for (int next = 0, size = 1; next < size; next++) {
      for (int step : steps) {
        int cell = queue[next] + step;
        if (cell >= 0 && cell < queue.length && !reached.get(cell) && !outline.get(cell)) {
          reached.set(cell);
          queue[size++] = cell;
        }
      }
    }
    Patch patch = new Patch();
    for (int cell = reached.nextClearBit(0); cell < queue.length; ) {
      int end = reached.nextSetBit(cell);
      patch.add(left + cell % width, left + (end - 1) % width, bottom + cell / width);
      cell = reached.nextClearBit(end);
    }
    return patch;
  }
}
