package dev.edgewise.lattice.internal.robot;

import dev.edgewise.lattice.internal.map.Terrain;

/**
 * For each cell of an SBPL environment, the largest square around it whose cells all have the value
 * 0. A move within that square needs no closer look. Immutable.
 */
final class ZeroCostSquares {
  private static final int MOST = Byte.MAX_VALUE;

  private final int width;
  private final byte[] distances;

  /** A chessboard distance transform, in a pass up and a pass down. */
  ZeroCostSquares(Terrain map) {
    width = map.width();
    distances = new byte[width * map.height()];
    for (int y = 1; y < map.height() - 1; y++) {
      measureFromBelow(map, y);
    }
    for (int y = map.height() - 2; y > 0; y--) {
      measureFromAbove(y);
    }
  }

  /**
   * The king's moves from a cell on the map to the nearest that has another value or lies on the
   * map's edge.
   */
  int distance(int x, int y) {
    return distances[y * width + x];
  }

  private void measureFromBelow(Terrain map, int y) {
    for (int x = 1, cell = y * width + 1; x < width - 1; x++, cell++) {
      if (map.value(x, y) == 0 && !map.isKeptOut(x, y)) {
        int nearest = Math.min(distances[cell - 1], leastAround(cell - width));
        distances[cell] = (byte) Math.min(MOST, nearest + 1);
      }
    }
  }

  private void measureFromAbove(int y) {
    for (int cell = (y + 1) * width - 2; cell > y * width; cell--) {
      int nearest = Math.min(distances[cell + 1], leastAround(cell + width));
      distances[cell] = (byte) Math.min(distances[cell], nearest + 1);
    }
  }

  private int leastAround(int cell) {
    return Math.min(distances[cell], Math.min(distances[cell - 1], distances[cell + 1]));
  }
}
