package dev.edgewise.lattice.internal.heuristic;

import org.jspecify.annotations.Nullable;

/**
 * {@link Labels} for all states of a map, in square tiles of one heading that are made as needed.
 */
final class StateLabels {
  private static final int SHIFT = 4;
  private static final int SIDE = 1 << SHIFT;

  /** Takes a cell and the cost of a state on it. */
  @FunctionalInterface
  interface CellCosts {
    void accept(int x, int y, double cost);
  }

  private final int headings;
  private final int tilesPerRow;

  /** By row of tiles, then by column and heading. */
  private final double[] @Nullable [] @Nullable [] tiles;

  private long capacity;

  StateLabels(int width, int height, int headings) {
    this.headings = headings;
    this.tilesPerRow = (width + SIDE - 1) / SIDE * headings;
    this.tiles = new double[(height + SIDE - 1) / SIDE][][];
  }

  double get(int x, int y, int heading) {
    double[] @Nullable [] row = tiles[y >> SHIFT];
    double[] tile = row == null ? null : row[(x >> SHIFT) * headings + heading];
    return tile == null ? Labels.UNREACHED : tile[indexOf(x, y)];
  }

  void set(int x, int y, int heading, double label) {
    double[] @Nullable [] row = tiles[y >> SHIFT];
    if (row == null) {
      row = new double[tilesPerRow][];
      tiles[y >> SHIFT] = row;
    }
    int at = (x >> SHIFT) * headings + heading;
    double[] tile = row[at];
    if (tile == null) {
      tile = Labels.unreached(SIDE * SIDE);
      row[at] = tile;
      capacity += tile.length;
    }
    tile[indexOf(x, y)] = label;
  }

  long bytes() {
    return capacity * Double.BYTES;
  }

  /** Goes over the states that are reached and not closed. */
  void forEachOpen(CellCosts action) {
    for (int rowIndex = 0; rowIndex < tiles.length; rowIndex++) {
      double[] @Nullable [] row = tiles[rowIndex];
      for (int at = 0; row != null && at < row.length; at++) {
        double[] tile = row[at];
        if (tile != null) {
          forEachOpen(tile, at / headings * SIDE, rowIndex * SIDE, action);
        }
      }
    }
  }

  private static void forEachOpen(double[] tile, int left, int bottom, CellCosts action) {
    for (int index = 0; index < tile.length; index++) {
      if (tile[index] < Labels.UNREACHED && !Labels.isClosed(tile[index])) {
        action.accept(left + index % SIDE, bottom + index / SIDE, tile[index]);
      }
    }
  }

  private static int indexOf(int x, int y) {
    return (y & (SIDE - 1)) << SHIFT | (x & (SIDE - 1));
  }
}
