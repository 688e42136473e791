package dev.edgewise.grid2d;

import dev.edgewise.grid2d.internal.GridCells;
import dev.edgewise.spi.Shared;
import jakarta.inject.Inject;

/** The map after scaling: which cells are free. Immutable, and shared among problems. */
@Shared
public final class GridMap {
  private final GridCells cells;

  @Inject
  GridMap(GridCells cells) {
    this.cells = cells;
  }

  /** The number of columns. */
  public int width() {
    return cells.width();
  }

  /** The number of rows. */
  public int height() {
    return cells.height();
  }

  /** Whether the cell is on the map and passable. */
  public boolean isFree(int x, int y) {
    return cells.isFree(x, y);
  }
}
