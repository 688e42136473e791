package dev.edgewise.grid2d.internal;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.grid2d.Cell;
import dev.edgewise.spi.Option;
import dev.edgewise.spi.Shared;
import jakarta.inject.Inject;
import java.awt.Rectangle;
import java.util.BitSet;

/** Where the robot's square fits: the map eroded by the footprint, so a pose is one look-up. */
@Shared
public final class FreePoses {
  /** Scenarios and arrays often have them the other way round. */
  private static final String AXES = "; x is the column and y the row from the top";

  private final GridCells map;
  private final int footprint;
  private final Bitmap free;

  @Inject
  FreePoses(GridCells map, Robot robot) {
    this(map, robot.footprint());
  }

  public FreePoses(GridCells map, int footprint) {
    this(map, footprint, erode(map, footprint, new Rectangle(map.width(), map.height())));
  }

  private FreePoses(GridCells map, int footprint, Bitmap free) {
    this.map = map;
    this.footprint = footprint;
    this.free = free;
  }

  /** The poses on a map that differs from this one's only within {@code changed}. */
  public FreePoses on(GridCells next, Rectangle changed) {
    Rectangle poses = grownByFootprint(changed);
    Rectangle cells = grownByFootprint(poses);
    Bitmap eroded = erode(next, footprint, cells);
    return new FreePoses(
        next, footprint, free.with(poses, (x, y) -> eroded.get(x - cells.x, y - cells.y)));
  }

  public GridCells map() {
    return map;
  }

  public int footprint() {
    return footprint;
  }

  public boolean isFree(int x, int y) {
    return free.get(x, y);
  }

  Bitmap bitmap() {
    return free;
  }

  /** Refuses a cell in which no path can begin. */
  public void requireStart(Cell start) {
    requireOnMap("--start", start);
    requireFree("--start", start);
  }

  /** Refuses a goal off the map, or one whose only cell is in collision. */
  public void requireGoal(Goal goal) {
    requireOnMap("--goal", goal.centre());
    if (goal.isOneCell()) {
      requireFree("--goal", goal.centre());
    }
  }

  public InvalidInputException offTheMap(String what) {
    return InvalidInputException.namingFlags(
        ("%s is off the map, which runs from 0,0 to %s" + AXES)
            .formatted(what, new Cell(map.width() - 1, map.height() - 1)));
  }

  private void requireOnMap(String name, Cell cell) {
    if (!free.contains(cell.x(), cell.y())) {
      throw offTheMap(name + " " + cell);
    }
  }

  private void requireFree(String name, Cell cell) {
    if (!isFree(cell.x(), cell.y())) {
      String why;
      if (map.isFree(cell.x(), cell.y())) {
        why = "a footprint of " + footprint + " there meets an obstacle or the map's edge";
      } else if (map.isUnknown(cell.x(), cell.y())) {
        why = "that cell is unknown, which blocks it unless --unknown is free";
      } else {
        why = "that cell is blocked";
      }
      throw InvalidInputException.namingFlags(
          name + " " + cell + " is in collision: " + why + AXES);
    }
  }

  private Rectangle grownByFootprint(Rectangle window) {
    Rectangle grown = new Rectangle(window);
    grown.grow(footprint / 2, footprint / 2);
    return grown.intersection(new Rectangle(map.width(), map.height()));
  }

  /** Where the square fits within a window, counted from the window's corner. */
  private static Bitmap erode(GridCells map, int footprint, Rectangle window) {
    int after = footprint - footprint / 2 - 1;
    BitSet bits = new BitSet(window.width * window.height);
    // Per column, how many rows in a row have had a free run of the full width ending there.
    int[] rowsClear = new int[window.width];
    for (int y = 0; y < window.height; y++) {
      int run = 0;
      for (int x = 0; x < window.width; x++) {
        run = map.isFree(window.x + x, window.y + y) ? run + 1 : 0;
        rowsClear[x] = run >= footprint ? rowsClear[x] + 1 : 0;
        if (rowsClear[x] >= footprint) {
          bits.set((y - after) * window.width + x - after);
        }
      }
    }
    return new Bitmap(window.width, window.height, bits);
  }

  record Robot(
      @Option(
              help = "The side of the square robot: 32 covers x-16 to x+15",
              label = "K",
              defaultValue = "1",
              min = 1)
          int footprint) {}
}
