package dev.edgewise.grid2d.internal;

import dev.edgewise.api.InvalidInputException;
import java.util.function.Function;

/** How large a map may say it is. Checked before any room is made for it. */
public final class MapLimits {
  public static final int MAX_SIDE = 16_384;

  /** A decoded pixel, or all that a domain keeps for a cell, with room left for the search. */
  private static final int HEAP_BYTES_PER_CELL = 14;

  private MapLimits() {}

  /** Refuses, by {@code error}, a map with a value per cell that is too large. */
  public static void require(
      long width, long height, Function<String, InvalidInputException> error) {
    requireSides(width, height, error);
    long room = room();
    if (width * height > room) {
      throw error.apply(
          "the map is %s x %s cells; the limit in this heap is %s cells, and -Xmx raises it"
              .formatted(width, height, room));
    }
  }

  /** Likewise for something that takes the room of so many cells. */
  public static void requireRoom(long cells, Function<String, InvalidInputException> error) {
    if (cells > room()) {
      throw error.apply(
          "it takes the room of %s cells; the limit in this heap is %s cells, and -Xmx raises it"
              .formatted(cells, room()));
    }
  }

  /** Likewise for a map with one bit per cell, which needs little room. */
  public static void requireSides(
      long width, long height, Function<String, InvalidInputException> error) {
    if (Math.min(width, height) < 1 || Math.max(width, height) > MAX_SIDE) {
      throw error.apply(
          "the map is %s x %s cells; the limit is 1 to %s on a side"
              .formatted(width, height, MAX_SIDE));
    }
  }

  private static long room() {
    return Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_CELL;
  }
}
