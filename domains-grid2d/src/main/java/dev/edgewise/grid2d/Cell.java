package dev.edgewise.grid2d;

import dev.edgewise.api.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * A cell of the scaled map.
 *
 * @param x the column
 * @param y the row, from the top
 */
public record Cell(int x, int y) {

  /**
   * Reads {@code X,Y}.
   *
   * @throws InvalidInputException if the text is not two whole numbers
   */
  public static Cell parse(String text) {
    String[] parts = text.strip().split("\\s*[,;]\\s*|\\s+", -1);
    try {
      if (parts.length == 2) {
        return new Cell(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
      }
    } catch (NumberFormatException e) {
      throw notACell(text);
    }
    throw notACell(text);
  }

  /** The straight-line distance to another cell. */
  public double distanceTo(Cell other) {
    double dx = (double) x - other.x;
    double dy = (double) y - other.y;
    return Math.sqrt(dx * dx + dy * dy);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cell cell && x == cell.x && y == cell.y;
  }

  /** A record's usual 31·x + y would give the cells of a 512 × 512 map only 16,000 values. */
  @Override
  public int hashCode() {
    return y * 0x9E3779B1 + x;
  }

  @Override
  public String toString() {
    return x + "," + y;
  }

  private static InvalidInputException notACell(String text) {
    return new InvalidInputException("a cell is two whole numbers, like 12,7, not '" + text + "'");
  }
}
