package dev.edgewise.lattice.internal.robot;

import dev.edgewise.grid2d.Cell;
import dev.edgewise.lattice.internal.map.Terrain;
import java.util.ArrayList;
import java.util.List;

/**
 * A trail with its gaps filled in. SBPL looks only at the cells of a primitive's poses, and so
 * would hop over a thin wall, or slip between two cells of a slanted one. Immutable.
 */
final class Crossing {
  /** From 0, 0 on, each a neighbour of the one before. */
  private final int[] xs;

  private final int[] ys;

  Crossing(Trail trail) {
    List<Cell> cells = new ArrayList<>(List.of(new Cell(0, 0)));
    for (int index = 1; index < trail.size(); index++) {
      int x = trail.x(index - 1);
      int y = trail.y(index - 1);
      double dx = trail.x(index) - x;
      double dy = trail.y(index) - y;
      double steps = Math.max(Math.abs(dx), Math.abs(dy));
      for (int step = 1; step <= steps; step++) {
        cells.add(
            new Cell(
                x + (int) Math.round(dx * step / steps), y + (int) Math.round(dy * step / steps)));
      }
    }
    xs = cells.stream().mapToInt(Cell::x).toArray();
    ys = cells.stream().mapToInt(Cell::y).toArray();
  }

  boolean isFree(Terrain map, int x, int y) {
    for (int to = 1; to < xs.length; to++) {
      boolean isPassable =
          map.isFree(x + xs[to], y + ys[to])
              && (map.isFree(x + xs[to - 1], y + ys[to]) || map.isFree(x + xs[to], y + ys[to - 1]));
      if (!isPassable) {
        return false;
      }
    }
    return true;
  }

  /** Adds all cells that decide whether it is free. */
  void addTo(Patch patch) {
    for (int to = 1; to < xs.length; to++) {
      int left = Math.min(xs[to - 1], xs[to]);
      int right = Math.max(xs[to - 1], xs[to]);
      patch.add(left, right, ys[to - 1]);
      patch.add(left, right, ys[to]);
    }
  }
}
