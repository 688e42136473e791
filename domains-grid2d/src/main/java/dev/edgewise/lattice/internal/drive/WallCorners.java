package dev.edgewise.lattice.internal.drive;

import dev.edgewise.lattice.internal.map.Terrain;
import java.util.Arrays;

/** The outer corners of obstacles, found tile by tile as they are needed. For one thread. */
final class WallCorners {
  private static final int TILE = 16;

  private final Terrain map;
  private final int columns;
  private final int rows;
  private final double[][] tiles;

  WallCorners(Terrain map) {
    this.map = map;
    this.columns = map.width() / TILE + 1;
    this.rows = map.height() / TILE + 1;
    this.tiles = new double[columns * rows][];
  }

  /** The nearest column of tiles. */
  int columnOf(double x) {
    return Math.max(0, Math.min(columns - 1, (int) (x + 0.5) / TILE));
  }

  int rowOf(double y) {
    return Math.max(0, Math.min(rows - 1, (int) (y + 0.5) / TILE));
  }

  /** The x and the y of each corner in a tile. */
  double[] in(int column, int row) {
    int tile = row * columns + column;
    if (tiles[tile] == null) {
      tiles[tile] = find(column * TILE, row * TILE);
    }
    return tiles[tile];
  }

  private double[] find(int left, int bottom) {
    double[] corners = {};
    for (int y = bottom; y < bottom + TILE; y++) {
      if (map.isFree(left - 1, left + TILE, y) && map.isFree(left - 1, left + TILE, y - 1)) {
        continue;
      }
      for (int x = left; x < left + TILE; x++) {
        if (isCorner(x, y)) {
          corners = Arrays.copyOf(corners, corners.length + 2);
          corners[corners.length - 2] = x - 0.5;
          corners[corners.length - 1] = y - 0.5;
        }
      }
    }
    return corners;
  }

  /** Whether, of the four cells at this one's lower left, a blocked one lies between two free. */
  private boolean isCorner(int x, int y) {
    boolean rising = map.isFree(x, y) && map.isFree(x - 1, y - 1);
    boolean falling = map.isFree(x - 1, y) && map.isFree(x, y - 1);
    return rising != falling;
  }
}
