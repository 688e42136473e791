package dev.edgewise.grid2d.internal;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.grid2d.Cell;
import dev.edgewise.grid2d.GridMap;
import dev.edgewise.spi.ProblemSampler;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.random.RandomGenerator;

/** Draws a start and a goal uniformly from the poses where the robot fits. */
final class GridSampler implements ProblemSampler {
  private static final int MAX_TRIES = 1_000_000;

  private final GridMap map;
  private final FreePoses poses;

  @Inject
  GridSampler(GridMap map, FreePoses poses) {
    this.map = map;
    this.poses = poses;
  }

  @Override
  public Map<String, String> draw(RandomGenerator random) {
    return Map.of("start", freePose(random).toString(), "goal", freePose(random).toString());
  }

  private Cell freePose(RandomGenerator random) {
    for (int attempt = 0; attempt < MAX_TRIES; attempt++) {
      Cell cell = new Cell(random.nextInt(map.width()), random.nextInt(map.height()));
      if (poses.isFree(cell.x(), cell.y())) {
        return cell;
      }
    }
    throw new InvalidInputException(
        "--footprint " + poses.footprint() + " fits almost nowhere on this map");
  }
}
