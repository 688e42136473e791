package dev.edgewise.lattice.internal.drive;

import dev.edgewise.lattice.internal.map.Clearances;
import dev.edgewise.lattice.internal.map.Terrain;
import java.util.Arrays;

/**
 * The exact distance from any point to the nearest blocked cell, taken as a square. It remembers
 * for recent cells which few blocked ones can be the nearest. For one thread.
 */
final class WallDistances {
  /** The most that a square's border is from its centre. */
  private static final double HALF_DIAGONAL = 0.7072;

  /**
   * The nearest square's centre is at most this much farther from a cell than the nearest centre.
   */
  private static final double RING = 3 * HALF_DIAGONAL - 0.5;

  private static final int SLOT_BITS = 14;

  private final Terrain map;
  private final Clearances clearances;

  /** Each holds a cell's x and y, and then those of the blocked cells. */
  private final int[][] known = new int[1 << SLOT_BITS][];

  WallDistances(Terrain map, Clearances clearances) {
    this.map = map;
    this.clearances = clearances;
  }

  /** Never more than the distance, and quick. */
  double atLeast(double x, double y) {
    return Math.sqrt(clearances.squared(cellOf(x), cellOf(y))) - 2 * HALF_DIAGONAL;
  }

  /** Negative within a blocked cell. */
  double at(double x, double y) {
    int column = cellOf(x);
    int row = cellOf(y);
    if (!map.isFree(column, row)) {
      return -depth(x - column, y - row, column, row);
    }
    int slot = ((row * 0x9E3779B1 + column) * 0x85EBCA6B) >>> (Integer.SIZE - SLOT_BITS);
    int[] walls = known[slot];
    if (walls == null || walls[0] != column || walls[1] != row) {
      walls = wallsAround(column, row);
      known[slot] = walls;
    }
    double least = Double.POSITIVE_INFINITY;
    for (int at = 2; at < walls.length; at += 2) {
      double dx = Math.max(0, Math.abs(walls[at] - x) - 0.5);
      double dy = Math.max(0, Math.abs(walls[at + 1] - y) - 0.5);
      least = Math.min(least, dx * dx + dy * dy);
    }
    return Math.sqrt(least);
  }

  /** Rounds without Math.floor, which is slow until it is fully compiled. */
  static int cellOf(double coordinate) {
    int cell = (int) (coordinate + 0.5);
    return coordinate + 0.5 < cell ? cell - 1 : cell;
  }

  private double depth(double dx, double dy, int column, int row) {
    double depth = 1;
    for (int y = -1; y <= 1; y++) {
      for (int x = -1; x <= 1; x++) {
        if (map.isFree(column + x, row + y)) {
          depth = Math.min(depth, Math.max(Math.abs(dx - x), Math.abs(dy - y)) - 0.5);
        }
      }
    }
    return depth;
  }

  /** In each row the first on either side, unless the next row inwards has one as near. */
  private int[] wallsAround(int column, int row) {
    int inner = clearances.squared(column, row);
    double outer =
        inner < Clearances.FAR * Clearances.FAR ? Math.sqrt(inner) + RING : 3 * Clearances.FAR;
    int[] walls = {column, row};
    for (int dy = (int) -outer; dy <= outer; dy++) {
      int last = (int) Math.sqrt(outer * outer - dy * dy);
      if (map.isFree(column - last, column + last, row + dy)) {
        continue;
      }
      int first = (int) Math.sqrt(Math.max(0, inner - dy * dy));
      for (int side = -1; side <= 1; side += 2) {
        int dx = first;
        while (dx <= last && map.isFree(column + side * dx, row + dy)) {
          dx++;
        }
        int x = column + side * dx;
        if (dx <= last && (dy == 0 || map.isFree(x, row + dy - Integer.signum(dy)))) {
          walls = Arrays.copyOf(walls, walls.length + 2);
          walls[walls.length - 2] = x;
          walls[walls.length - 1] = row + dy;
        }
      }
    }
    return walls;
  }
}
