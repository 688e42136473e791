package com.example.clearance;

import dev.edgewise.grid2d.GridMap;
import dev.edgewise.spi.Shared;
import jakarta.inject.Inject;

/**
 * How many cells lie between each cell and the nearest wall. Built once for all problems on a map.
 */
@Shared
final class WallDistances {
  private final int width;
  private final int height;
  private final int[] distances;

  /** Two sweeps, each taking the best of the four neighbours that it has already passed. */
  @Inject
  WallDistances(GridMap map) {
    width = map.width();
    height = map.height();
    distances = new int[width * height];
    for (int index = 0; index < distances.length; index++) {
      distances[index] = map.isFree(index % width, index / width) ? viaNeighbours(index, -1) : 0;
    }
    for (int index = distances.length - 1; index >= 0; index--) {
      distances[index] = Math.min(distances[index], viaNeighbours(index, 1));
    }
  }

  /** Zero on a wall and off the map. */
  int at(int x, int y) {
    return x < 0 || y < 0 || x >= width || y >= height ? 0 : distances[y * width + x];
  }

  private int viaNeighbours(int index, int side) {
    int x = index % width;
    int y = index / width;
    return 1
        + Math.min(
            Math.min(at(x + side, y), at(x, y + side)),
            Math.min(at(x - 1, y + side), at(x + 1, y + side)));
  }
}
