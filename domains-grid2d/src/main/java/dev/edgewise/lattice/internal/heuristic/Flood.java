package dev.edgewise.lattice.internal.heuristic;

import dev.edgewise.lattice.internal.PackedPose;
import dev.edgewise.lattice.internal.map.Terrain;
import dev.edgewise.lattice.internal.motion.Maneuver;
import dev.edgewise.lattice.internal.motion.PrimitiveSet;
import dev.edgewise.lattice.internal.robot.MoveRule;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Collects all that the robot can reach from some states, or all that can reach them, whatever the
 * cost. Near obstacles it follows the primitives, so it is stopped by exactly the doors that stop
 * the robot. Where the robot has room to turn it spreads from cell to cell without headings, which
 * is far quicker and can only add states.
 */
final class Flood {
  enum Direction {
    FORWARD,
    BACKWARD
  }

  private final Terrain map;
  private final PrimitiveSet moves;
  private final MoveRule rule;
  private final Direction direction;
  private final Guide guide;
  private final int headings;
  private final double longestMove;
  private final MinHeap open = new MinHeap();

  /** By row, then by column and heading. A cell with room has only heading 0. */
  private final @Nullable BitSet[] reached;

  /** It spreads first from where the guide is least. */
  Flood(Terrain map, PrimitiveSet moves, MoveRule rule, Direction direction, Guide guide) {
    this.map = map;
    this.moves = moves;
    this.rule = rule;
    this.direction = direction;
    this.guide = guide;
    this.headings = moves.headings().count();
    this.longestMove =
        moves.all().stream().mapToDouble(move -> Math.hypot(move.dx(), move.dy())).max().orElse(0);
    this.reached = new BitSet[map.height()];
  }

  /** Adds a state on the map. */
  void add(int x, int y, int heading) {
    BitSet row = reached[y];
    if (row == null) {
      row = new BitSet();
      reached[y] = row;
    }
    int bit = bitOf(x, y, heading);
    if (!row.get(bit)) {
      row.set(bit);
      open.push(PackedPose.of(x, y, heading), guide.at(x, y));
    }
  }

  /** Whether it holds a state on the map. */
  boolean contains(int x, int y, int heading) {
    BitSet row = reached[y];
    return row != null && row.get(bitOf(x, y, heading));
  }

  boolean isComplete() {
    return open.isEmpty();
  }

  /** Spreads from one state, and tells whether the other flood holds that too. */
  boolean advanceMeets(Flood other) {
    long state = open.pop();
    int x = PackedPose.x(state);
    int y = PackedPose.y(state);
    int heading = PackedPose.heading(state);
    double room = rule.room(x, y);
    if (room <= 0) {
      followMoves(x, y, heading);
    } else {
      addIfRoomy(x + 1, y);
      addIfRoomy(x - 1, y);
      addIfRoomy(x, y + 1);
      addIfRoomy(x, y - 1);
      // With more room, those steps lead to wherever a move could.
      for (int any = 0; any < headings && room <= longestMove + 1; any++) {
        followMoves(x, y, any);
      }
    }
    return other.contains(x, y, heading);
  }

  private void addIfRoomy(int x, int y) {
    if (map.contains(x, y) && rule.room(x, y) > 0) {
      add(x, y, 0);
    }
  }

  private void followMoves(int x, int y, int heading) {
    if (direction == Direction.FORWARD) {
      for (Maneuver move : moves.from(heading)) {
        int toX = x + move.dx();
        int toY = y + move.dy();
        if (isNew(toX, toY, move.endHeading()) && isFree(x, y, move)) {
          add(toX, toY, move.endHeading());
        }
      }
    } else {
      for (Maneuver move : moves.into(heading)) {
        int fromX = x - move.dx();
        int fromY = y - move.dy();
        if (isNew(fromX, fromY, move.startHeading()) && isFree(fromX, fromY, move)) {
          add(fromX, fromY, move.startHeading());
        }
      }
    }
  }

  private boolean isNew(int x, int y, int heading) {
    return rule.toll(x, y) > 0 && !contains(x, y, heading);
  }

  private boolean isFree(int x, int y, Maneuver move) {
    return rule.cost(x, y, move) < Double.POSITIVE_INFINITY;
  }

  private int bitOf(int x, int y, int heading) {
    return x * headings + (rule.room(x, y) > 0 ? 0 : heading);
  }
}
