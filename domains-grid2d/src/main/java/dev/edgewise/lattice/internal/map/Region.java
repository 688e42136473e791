package dev.edgewise.lattice.internal.map;

import dev.edgewise.formats.internal.Numbers;
import dev.edgewise.grid2d.internal.Ranges;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;

/**
 * The cells that a rectangle of the map's frame overlaps. To touch a cell's border is no overlap,
 * yet a point or a line always has its cells.
 */
public final class Region {
  /** Cells. It keeps rounding from deciding whether a border is crossed. */
  private static final double TOUCH = 1e-6;

  private final Rectangle2D metres;
  private final AffineTransform toMap;
  private final Rectangle window;

  /** How far a cell, which may be at a slant, reaches from its centre along the frame's axes. */
  private final double reach;

  /** Takes two opposite corners, and refuses a rectangle that is wholly off the map. */
  public Region(Terrain map, double x0, double y0, double x1, double y1) {
    for (double value : new double[] {x0, y0, x1, y1}) {
      Ranges.between("each coordinate of a region", value, -1e9, 1e9);
    }
    metres = new Rectangle2D.Double();
    metres.setFrameFromDiagonal(x0, y0, x1, y1);
    toMap = map.frame().toMetres();
    reach = (0.5 + TOUCH) * (Math.abs(toMap.getScaleX()) + Math.abs(toMap.getShearX()));

    window = cellsUnder(map.frame().toCells().createTransformedShape(metres).getBounds2D(), map);
    if (window.isEmpty()) {
      throw map.offTheMap(
          "all from %s,%s to %s,%s"
              .formatted(
                  Numbers.plain(x0), Numbers.plain(y0), Numbers.plain(x1), Numbers.plain(y1)));
    }
  }

  /** The cells of the map among which they all are. */
  Rectangle window() {
    return new Rectangle(window);
  }

  /** For a cell of the window. */
  boolean overlaps(int x, int y) {
    Point2D centre = toMap.transform(new Point2D.Double(x + 0.5, y + 0.5), null);
    return Math.abs(centre.getX() - metres.getCenterX()) <= metres.getWidth() / 2 + reach
        && Math.abs(centre.getY() - metres.getCenterY()) <= metres.getHeight() / 2 + reach;
  }

  private static Rectangle cellsUnder(Rectangle2D box, Terrain map) {
    double left = Math.floor(box.getMinX() + TOUCH);
    double bottom = Math.floor(box.getMinY() + TOUCH);
    Rectangle2D cells =
        new Rectangle2D.Double(
            left,
            bottom,
            Math.max(1, Math.ceil(box.getMaxX() - TOUCH) - left),
            Math.max(1, Math.ceil(box.getMaxY() - TOUCH) - bottom));
    return cells.createIntersection(new Rectangle(map.width(), map.height())).getBounds();
  }
}
