package dev.edgewise.grid2d.internal;

import dev.edgewise.api.Evaluator;
import dev.edgewise.api.Outcome;
import dev.edgewise.grid2d.Cell;
import dev.edgewise.grid2d.Move;
import dev.edgewise.spi.Option;
import jakarta.inject.Inject;

/** Checks every pose along a move. Thread-safe. */
public final class MoveChecker {
  /** The longest step whose look-ups still take less time than handing it to another thread. */
  private static final int MAX_CHEAP_STEP = 256;

  private final GridCells map;
  private final FreePoses poses;
  private final Settings settings;

  @Inject
  public MoveChecker(FreePoses poses, Settings settings) {
    this.map = poses.map();
    this.poses = poses;
    this.settings = settings;
  }

  FreePoses poses() {
    return poses;
  }

  int step() {
    return settings.step();
  }

  boolean isCheap() {
    return settings.check() == Check.FAST && step() <= MAX_CHEAP_STEP;
  }

  /** The usual moves of one cell get an evaluator of their own, with no loop. */
  Evaluator<Cell, Move> evaluator(boolean mayCutCorners) {
    if (step() == 1 && settings.check() == Check.FAST) {
      Bitmap free = poses.bitmap();
      return (cell, move) ->
          outcome(
              cell, move, free.areSet(cell.x(), cell.y(), move.dx(), move.dy(), !mayCutCorners));
    }
    return (cell, move) -> outcome(cell, move, isClear(cell, move, mayCutCorners));
  }

  private static Outcome<Cell> outcome(Cell cell, Move move, boolean isClear) {
    return isClear ? Outcome.reached(move.from(cell), move.length()) : Outcome.blocked();
  }

  /** Whether a move of one step along an axis or a diagonal collides nowhere. */
  private boolean isClear(Cell from, Move move, boolean mayCutCorners) {
    int dx = Integer.signum(move.dx());
    int dy = Integer.signum(move.dy());
    int x = from.x();
    int y = from.y();
    // The poses beside a diagonal form two more diagonals.
    return fitsAlong(x, y, dx, dy, step())
        && (mayCutCorners
            || dx == 0
            || dy == 0
            || (fitsAlong(x + dx, y, dx, dy, step() - 1)
                && fitsAlong(x, y + dy, dx, dy, step() - 1)));
  }

  /**
   * What {@code --estimate} can tell at a glance. Even a blind one keeps to the map, which is
   * finite.
   */
  boolean mayEndAt(long x, long y) {
    return x >= 0
        && y >= 0
        && x < map.width()
        && y < map.height()
        && (settings.estimate() == Estimate.BLIND || poses.isFree((int) x, (int) y));
  }

  private boolean fitsAlong(int x, int y, int dx, int dy, int steps) {
    if (settings.check() == Check.FAST) {
      return poses.bitmap().allSet(x, y, dx, dy, steps);
    }
    for (int done = 0; done <= steps; done++) {
      if (!everyCellIsFree(x + done * dx, y + done * dy)) {
        return false;
      }
    }
    return true;
  }

  private boolean everyCellIsFree(int x, int y) {
    int side = poses.footprint();
    int left = x - side / 2;
    int top = y - side / 2;
    for (int row = top; row < top + side; row++) {
      for (int column = left; column < left + side; column++) {
        if (!map.isFree(column, row)) {
          return false;
        }
      }
    }
    return true;
  }

  /** How a pose is checked. */
  public enum Check {
    FAST,
    CELLS
  }

  /** What a lazy planner is told. */
  public enum Estimate {
    END_POSE,
    BLIND
  }

  /** The options of moves. */
  public record Settings(
      @Option(
              help = "Cells per move, on each axis. Every pose on the way is checked",
              label = "K",
              defaultValue = "1",
              min = 1)
          int step,
      @Option(
              help = "One look-up per pose, or every footprint cell as in the paper",
              defaultValue = "fast")
          Check check,
      @Option(
              help = "What lazy planners know of a move: whether its last pose is free, or nothing",
              defaultValue = "end-pose")
          Estimate estimate) {}
}
