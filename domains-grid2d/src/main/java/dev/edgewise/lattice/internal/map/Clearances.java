package dev.edgewise.lattice.internal.map;

import dev.edgewise.spi.Shared;
import jakarta.inject.Inject;
import java.util.Arrays;

/**
 * The exact distance from each cell's centre to the nearest obstacle's, by the lower envelope of
 * parabolas (Felzenszwalb and Huttenlocher, 2012). Immutable.
 */
@Shared
public final class Clearances {
  /** Farther cells count as this far, so that a square fits in two bytes. */
  public static final int FAR = 255;

  private final int width;
  private final int height;
  private final char[] squares;

  @Inject
  Clearances(Terrain terrain) {
    width = terrain.width();
    height = terrain.height();
    squares = new char[width * height];
    measureAlongColumns(terrain);
    int[] apexes = new int[width];
    double[] takeovers = new double[width];
    for (int y = 0; y < height; y++) {
      measureAlongRow(y * width, apexes, takeovers);
    }
  }

  /** In cells, squared, for a cell on the map. */
  public int squaredToObstacle(int x, int y) {
    return squares[y * width + x];
  }

  /** Likewise for any cell, where those off the map are obstacles too. */
  public int squared(int x, int y) {
    int toEdge = Math.min(Math.min(x + 1, width - x), Math.min(y + 1, height - y));
    return toEdge <= 0 ? 0 : Math.min(toEdge * toEdge, squares[y * width + x]);
  }

  /** Leaves plain distances, not yet squared. */
  private void measureAlongColumns(Terrain terrain) {
    for (int y = 0, cell = 0; y < height; y++) {
      for (int x = 0; x < width; x++, cell++) {
        int fromBelow = y == 0 ? FAR : Math.min(FAR, squares[cell - width] + 1);
        squares[cell] = (char) (terrain.isFree(x, y) ? fromBelow : 0);
      }
    }
    for (int cell = squares.length - width - 1; cell >= 0; cell--) {
      squares[cell] = (char) Math.min(squares[cell], squares[cell + width] + 1);
    }
  }

  /**
   * Parabola k has its apex at {@code apexes[k]}, and is the lowest from {@code takeovers[k]} on.
   */
  private void measureAlongRow(int first, int[] apexes, double[] takeovers) {
    char[] rises = Arrays.copyOfRange(squares, first, first + width);
    int last = 0;
    apexes[0] = 0;
    takeovers[0] = Double.NEGATIVE_INFINITY;
    for (int x = 1; x < width; x++) {
      double crossing = crossing(rises, apexes[last], x);
      while (crossing <= takeovers[last]) {
        crossing = crossing(rises, apexes[--last], x);
      }
      apexes[++last] = x;
      takeovers[last] = crossing;
    }
    for (int x = width - 1; x >= 0; x--) {
      while (takeovers[last] > x) {
        last--;
      }
      int across = x - apexes[last];
      squares[first + x] = (char) (across * across + rises[apexes[last]] * rises[apexes[last]]);
    }
  }

  private static double crossing(char[] rises, int a, int b) {
    return (rises[b] * rises[b] + b * b - rises[a] * rises[a] - a * a) / (2.0 * (b - a));
  }
}
