package dev.edgewise.lattice.internal.map;

import dev.edgewise.grid2d.internal.ros.RosMap;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;

/**
 * A keep-out mask, laid over the cells of a map. A cell takes the highest occupancy among the
 * mask's cells that it overlaps, so that a thin line in a finer mask is not lost. Immutable.
 */
final class KeepOut {
  /** Of the smaller cell. It keeps rounding from deciding whether a border is crossed. */
  private static final double TOUCH = 1e-3;

  private final MapSource mask;
  private final int width;
  private final byte[] occupancies;

  /** The least occupancy above 0, or more than 100 if there is none. */
  private final int least;

  private final List<String> warnings;

  KeepOut(MapSource mask, Frame map) {
    this(mask, map, /* mayMiss= */ false);
  }

  private KeepOut(MapSource mask, Frame map, boolean mayMiss) {
    this.mask = mask;
    this.width = map.width();
    this.occupancies = new byte[width * map.height()];
    AffineTransform toMask = mask.frame.toCells();
    toMask.concatenate(map.toMetres());
    Overlap overlap = new Overlap(toMask);
    Point2D centre = new Point2D.Double();
    int lowest = Integer.MAX_VALUE;
    for (int y = 0, cell = 0; y < map.height(); y++) {
      for (int x = 0; x < width; x++, cell++) {
        centre.setLocation(x + 0.5, y + 0.5);
        occupancies[cell] = (byte) highestAround(toMask.transform(centre, centre), overlap);
        lowest = occupancies[cell] > 0 ? Math.min(lowest, occupancies[cell]) : lowest;
      }
    }
    least = lowest;
    List<String> all = new ArrayList<>(mask.warnings);
    if (least > RosMap.OCCUPIED && !mayMiss) {
      all.add(
          mask.name
              + ": no keep-out zone lies on the map; check the origin, and that the zones are black");
    }
    warnings = List.copyOf(all);
  }

  /** The same mask over a rolling window, which may have left its zones behind. */
  KeepOut over(Frame map) {
    return new KeepOut(mask, map, /* mayMiss= */ true);
  }

  /** From 0 to 100, for a cell on the map. It is 0 where the mask is unknown, and beyond it. */
  int occupancy(int x, int y) {
    return occupancies[y * width + x];
  }

  String name() {
    return mask.name;
  }

  List<String> warnings() {
    return warnings;
  }

  /** Whether it gives some cell an occupancy above 0 that is below this one. */
  boolean hasValuesBelow(int occupancy) {
    return least < occupancy;
  }

  private int highestAround(Point2D centre, Overlap overlap) {
    int left = (int) Math.max(0, Math.floor(centre.getX() - overlap.reach));
    int right = (int) Math.min(mask.frame.width() - 1, Math.floor(centre.getX() + overlap.reach));
    int bottom = (int) Math.max(0, Math.floor(centre.getY() - overlap.reach));
    int top = (int) Math.min(mask.frame.height() - 1, Math.floor(centre.getY() + overlap.reach));
    int highest = 0;
    for (int y = bottom; y <= top && highest < RosMap.OCCUPIED; y++) {
      for (int x = left; x <= right; x++) {
        int occupancy = mask.values[y * mask.frame.width() + x]; // Unknown is −1.
        if (occupancy > highest
            && overlap.holds(x + 0.5 - centre.getX(), y + 0.5 - centre.getY())) {
          highest = occupancy;
        }
      }
    }
    return highest;
  }

  /** Two squares overlap if they do along the axes of both. Lengths are in the mask's cells. */
  private static final class Overlap {
    /** How far a cell of the map reaches from its centre, along the mask's axes. */
    final double reach;

    private final double cos;
    private final double sin;

    /** How far apart two centres may be along the map's axes. */
    private final double apart;

    Overlap(AffineTransform toMask) {
      double side = Math.hypot(toMask.getScaleX(), toMask.getShearY());
      cos = toMask.getScaleX() / side;
      sin = toMask.getShearY() / side;
      double slant = (Math.abs(cos) + Math.abs(sin)) / 2;
      double touch = TOUCH * Math.min(1, side);
      reach = side * slant - touch;
      apart = side / 2 + slant - touch;
    }

    /** For a cell of the mask that is within {@link #reach}. */
    boolean holds(double dx, double dy) {
      return Math.abs(cos * dx + sin * dy) < apart && Math.abs(cos * dy - sin * dx) < apart;
    }
  }
}
