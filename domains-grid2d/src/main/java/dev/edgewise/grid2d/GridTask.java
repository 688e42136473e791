package dev.edgewise.grid2d;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.grid2d.internal.FreePoses;
import dev.edgewise.spi.Option;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;

/** Where one problem starts and ends, and the robot's size. Immutable. */
@Singleton
public final class GridTask {
  private final Ends ends;
  private final int footprint;

  @Inject
  GridTask(Ends ends, GridMap map, FreePoses poses) {
    this.ends = ends;
    this.footprint = poses.footprint();
    requireOnMap("--start", ends.start(), map);
    requireOnMap("--goal", ends.goal(), map);
    requireFree("--start", ends.start(), map, poses);
    if (ends.tolerance() < 1) {
      requireFree("--goal", ends.goal(), map, poses);
    }
  }

  /** The start. */
  public Cell start() {
    return ends.start();
  }

  /** The centre of the goal region, which may itself be blocked. */
  public Cell goal() {
    return ends.goal();
  }

  /** The radius of the goal region. */
  public double tolerance() {
    return ends.tolerance();
  }

  /** The side of the robot's square: 32 covers x − 16 to x + 15. */
  public int footprint() {
    return footprint;
  }

  /** Whether the cell is in the goal region. */
  public boolean isGoal(Cell cell) {
    return cell.distanceTo(goal()) <= tolerance();
  }

  private static void requireOnMap(String option, Cell cell, GridMap map) {
    if (cell.x() < 0 || cell.y() < 0 || cell.x() >= map.width() || cell.y() >= map.height()) {
      throw new InvalidInputException(
          "%s %s is off the map, which runs from 0,0 to %s"
              .formatted(option, cell, new Cell(map.width() - 1, map.height() - 1)));
    }
  }

  private static void requireFree(String option, Cell cell, GridMap map, FreePoses poses) {
    if (!poses.isFree(cell.x(), cell.y())) {
      String why =
          map.isFree(cell.x(), cell.y())
              ? "a footprint of " + poses.footprint() + " there meets an obstacle or the map's edge"
              : "that cell is blocked";
      throw new InvalidInputException(option + " " + cell + " is in collision: " + why);
    }
  }

  record Ends(
      @Option(help = "The start: column and row from the top, after scaling", label = "X,Y")
          Cell start,
      @Option(help = "The goal, likewise", label = "X,Y") Cell goal,
      @Option(
              help = "The goal is every cell within this distance",
              label = "R",
              defaultValue = "0",
              min = 0)
          double tolerance) {}
}
