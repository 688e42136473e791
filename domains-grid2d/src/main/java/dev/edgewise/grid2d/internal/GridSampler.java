package dev.edgewise.grid2d.internal;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.grid2d.Cell;
import dev.edgewise.spi.Option;
import dev.edgewise.spi.ProblemSampler;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.random.RandomGenerator;

/**
 * Draws a start and a goal uniformly from the poses where the robot fits. A goal that the steps
 * from the start would miss moves to the nearest cell that they land on.
 */
final class GridSampler implements ProblemSampler {
  private static final int MAX_TRIES = 1_000_000;

  private final GridCells map;
  private final FreePoses poses;
  private final int step;
  private final double tolerance;

  @Inject
  GridSampler(GridCells map, FreePoses poses, MoveChecker moves, GoalRegion goal) {
    this.map = map;
    this.poses = poses;
    this.step = moves.step();
    this.tolerance = goal.tolerance();
  }

  @Override
  public Map<String, String> draw(RandomGenerator random) {
    Cell start = freePose(random);
    return Map.of("start", start.toString(), "goal", goalFor(start, random).toString());
  }

  private Cell goalFor(Cell start, RandomGenerator random) {
    while (true) { // It ends, since the start itself is free.
      Cell goal = freePose(random);
      Cell landing = new Cell(nearestStep(start.x(), goal.x()), nearestStep(start.y(), goal.y()));
      if (landing.distanceTo(goal) <= tolerance) {
        return goal;
      }
      if (poses.isFree(landing.x(), landing.y())) {
        return landing;
      }
    }
  }

  private int nearestStep(int from, int to) {
    return to - (int) Math.IEEEremainder((double) to - from, step);
  }

  private Cell freePose(RandomGenerator random) {
    for (int attempt = 0; attempt < MAX_TRIES; attempt++) {
      Cell cell = new Cell(random.nextInt(map.width()), random.nextInt(map.height()));
      if (poses.isFree(cell.x(), cell.y())) {
        return cell;
      }
    }
    throw InvalidInputException.namingFlags(
        "--footprint " + poses.footprint() + " fits almost nowhere on this map");
  }

  /** The task's own record also holds the start and the goal, which are drawn here. */
  record GoalRegion(
      @Option(help = "The goal's radius", label = "R", defaultValue = "0", min = 0)
          double tolerance) {}
}
