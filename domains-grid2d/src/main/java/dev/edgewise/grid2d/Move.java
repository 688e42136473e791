package dev.edgewise.grid2d;

/**
 * A straight move.
 *
 * @param dx cells to the right
 * @param dy cells down
 */
public record Move(int dx, int dy) {

  /** Its length, which is its base cost. */
  public double length() {
    long square = (long) dx * dx + (long) dy * dy;
    // Most moves are of one cell, and a root is slow beside all else that they need.
    return square == 1
        ? 1
        : square == 2 ? Math.sqrt(2) : Math.sqrt((double) dx * dx + (double) dy * dy);
  }

  /** Where it ends. */
  public Cell from(Cell start) {
    return new Cell(start.x() + dx, start.y() + dy);
  }

  @Override
  public String toString() {
    return "(" + dx + "," + dy + ")";
  }
}
