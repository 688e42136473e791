package dev.edgewise.lattice.internal.robot;

import dev.edgewise.lattice.internal.map.Clearances;
import dev.edgewise.lattice.internal.map.Terrain;
import dev.edgewise.lattice.internal.motion.Maneuver;
import java.util.List;

/**
 * The cells of a ROS map that the robot's origin may cross. Their clearance decides, except where
 * it is within a cell of the robot's half width. Along a wall that doubt does no harm, but in a gap
 * it would lure a search into a dead end, so there the moves themselves are tried. Thread-safe.
 */
final class Passages {
  /**
   * Cells. The origin may be √2/2 from the centre of its cell, and an obstacle reaches 1/2 from its
   * own; the rest covers the overlap that counts as touching.
   */
  private static final double OFF_CENTRE = 0.22;

  /** Cells: the farthest that an obstacle reaches from its centre. */
  private static final double CORNER = Math.sqrt(0.5);

  /** Cells. A step away from a wall gains more clearance than this, and one along a gap less. */
  private static final double AWAY_FROM_WALL = 0.7;

  private static final int SQUARE = 8;

  private static final byte UNKNOWN = 0;
  private static final byte BLOCKED = 1;
  private static final byte OPEN = 2;
  private static final byte AMID_OPEN = 3;

  private final Terrain map;
  private final Clearances clearances;
  private final List<Maneuver> moves;
  private final MoveRule rule;
  private final double least;
  private final double ample;

  /** Filled in as cells are asked for. A race works one out twice, which does no harm. */
  private final byte[] kinds;

  /** Uses the rule's trails and costs, and only when it is asked. */
  Passages(
      Terrain map, Clearances clearances, List<Maneuver> moves, MoveRule rule, double halfWidth) {
    this.map = map;
    this.clearances = clearances;
    this.moves = moves;
    this.rule = rule;
    this.least = Math.min(Clearances.FAR, Math.max(1, halfWidth - OFF_CENTRE));
    this.ample = Math.min(Clearances.FAR, Math.max(1, halfWidth + CORNER));
    this.kinds = new byte[map.width() * map.height()];
  }

  /** False only if no free move has the cell on its trail. */
  boolean isOpen(int x, int y) {
    return map.contains(x, y) && kindOf(x, y) != BLOCKED;
  }

  /** True only if a cell on the map and all within two columns and rows of it are open. */
  boolean isAmidOpen(int x, int y) {
    return kindOf(x, y) == AMID_OPEN;
  }

  private byte kindOf(int x, int y) {
    byte kind = kinds[y * map.width() + x];
    if (kind == UNKNOWN) {
      classifyAround(x, y);
      kind = kinds[y * map.width() + x];
    }
    return kind;
  }

  /** A square at a time, which keeps this work out of the searches' inner loops. */
  private void classifyAround(int cellX, int cellY) {
    int left = cellX & -SQUARE;
    int bottom = cellY & -SQUARE;
    for (int y = bottom; y < Math.min(map.height(), bottom + SQUARE); y++) {
      for (int x = left; x < Math.min(map.width(), left + SQUARE); x++) {
        kinds[y * map.width() + x] = classify(x, y);
      }
    }
  }

  private byte classify(int x, int y) {
    double clearance = clearance(x, y);
    if (clearance >= ample) {
      return clearance > ample + 4 * CORNER ? AMID_OPEN : OPEN;
    }
    return clearance >= least && (isAlongWall(x, y, clearance) || isCrossed(x, y)) ? OPEN : BLOCKED;
  }

  private boolean isAlongWall(int x, int y, double clearance) {
    int most = 0;
    for (int dy = -1; dy <= 1; dy++) {
      for (int dx = -1; dx <= 1; dx++) {
        most = Math.max(most, clearances.squared(x + dx, y + dy));
      }
    }
    return Math.sqrt(most) >= Math.max(ample, clearance + AWAY_FROM_WALL);
  }

  private boolean isCrossed(int x, int y) {
    for (Maneuver move : moves) {
      Trail trail = rule.trail(move);
      for (int index = 0; index < trail.size(); index++) {
        int fromX = x - trail.x(index);
        int fromY = y - trail.y(index);
        if (staysClear(fromX, fromY, trail)
            && rule.cost(fromX, fromY, move) < Double.POSITIVE_INFINITY) {
          return true;
        }
      }
    }
    return false;
  }

  /** A quick test that most moves in a gap fail. */
  private boolean staysClear(int x, int y, Trail trail) {
    for (int index = 0; index < trail.size(); index++) {
      if (clearances.squared(x + trail.x(index), y + trail.y(index)) < least * least) {
        return false;
      }
    }
    return true;
  }

  private double clearance(int x, int y) {
    return Math.sqrt(clearances.squared(x, y));
  }
}
