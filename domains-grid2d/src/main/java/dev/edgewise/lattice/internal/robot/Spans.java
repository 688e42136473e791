package dev.edgewise.lattice.internal.robot;

import dev.edgewise.grid2d.internal.Bitmap;
import dev.edgewise.lattice.internal.map.Terrain;

/** A set of cells around a state, as runs along rows: each is tested at once. Immutable. */
public final class Spans {
  /** Left, right and y of each. */
  private final int[] runs;

  /** The squared distance to the farthest cell. */
  final int squaredReach;

  Spans(int[] runs) {
    this.runs = runs;
    int farthest = 0;
    for (int at = 0; at < runs.length; at += 3) {
      int x = Math.max(Math.abs(runs[at]), Math.abs(runs[at + 1]));
      farthest = Math.max(farthest, x * x + runs[at + 2] * runs[at + 2]);
    }
    squaredReach = farthest;
  }

  boolean areFree(Terrain map, int x, int y) {
    for (int at = 0; at < runs.length; at += 3) {
      if (!map.isFree(x + runs[at], x + runs[at + 1], y + runs[at + 2])) {
        return false;
      }
    }
    return true;
  }

  void addTo(Patch patch, int x, int y) {
    for (int at = 0; at < runs.length; at += 3) {
      patch.add(x + runs[at], x + runs[at + 1], y + runs[at + 2]);
    }
  }

  boolean meet(Bitmap cells, int x, int y) {
    for (int at = 0; at < runs.length; at += 3) {
      if (cells.anySet(x + runs[at], y + runs[at + 2], 1, 0, runs[at + 1] - runs[at])) {
        return true;
      }
    }
    return false;
  }
}
