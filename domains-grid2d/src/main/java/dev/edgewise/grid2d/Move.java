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
    return Math.sqrt((double) dx * dx + (double) dy * dy);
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
