package dev.edgewise.lattice.internal.guide;

import dev.edgewise.grid2d.Cell;
import dev.edgewise.lattice.internal.motion.Maneuver;
import dev.edgewise.lattice.internal.motion.Repertoire;
import dev.edgewise.lattice.internal.robot.MoveRule;
import dev.edgewise.lattice.internal.robot.Trail;
import dev.edgewise.lattice.internal.robot.Vehicle;
import dev.edgewise.spi.Shared;
import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The moves of a search without headings, priced so that it never costs more than the lattice does.
 *
 * <p>A plain grid distance would: it is longer than a primitive at a slant, and it cannot skip a
 * cell, as a primitive with few poses can under SBPL's rule. So the hops are those to 16 neighbours
 * and every skip on some primitive's trail. Each trail is then a chain of hops, and their price per
 * cell is the highest at which no chain costs more than its primitive.
 */
@Shared
final class Hops {
  /** A knight's hop passes at most two cells. */
  private static final int LOOK_BACK = 3;

  /**
   * One move.
   *
   * @param needsPassage whether it is a knight's, for which one of the two cells between must be
   *     open
   */
  record Hop(int dx, int dy, double length, boolean needsPassage) {}

  final List<Hop> all;
  final double perCell;

  @Inject
  Hops(Repertoire moves, Vehicle robot) {
    MoveRule rule = robot.rule();
    Map<Cell, Boolean> needsPassage = new LinkedHashMap<>();
    for (int dy = -2; dy <= 2; dy++) {
      for (int dx = -2; dx <= 2; dx++) {
        if (isNeighbour(dx, dy) || isKnights(dx, dy)) {
          needsPassage.put(new Cell(dx, dy), isKnights(dx, dy));
        }
      }
    }
    for (Maneuver move : moves.all()) {
      Trail trail = rule.trail(move);
      for (int index = 1; index < trail.size(); index++) {
        needsPassage.put(step(trail, index - 1, index), false);
      }
    }
    all =
        needsPassage.entrySet().stream()
            .map(
                hop ->
                    new Hop(
                        hop.getKey().x(), hop.getKey().y(), length(hop.getKey()), hop.getValue()))
            .toList();
    perCell = Crow.bestRate(moves, rule, move -> shortestChain(rule.trail(move)));
  }

  private static double shortestChain(Trail trail) {
    double[] shortest = new double[trail.size()];
    for (int to = 1; to < trail.size(); to++) {
      shortest[to] = shortest[to - 1] + length(step(trail, to - 1, to));
      for (int from = Math.max(0, to - LOOK_BACK); from < to - 1; from++) {
        Cell hop = step(trail, from, to);
        Cell next = step(trail, from, from + 1);
        boolean passes =
            isNeighbour(next.x(), next.y()) && isNeighbour(hop.x() - next.x(), hop.y() - next.y());
        if (isNeighbour(hop.x(), hop.y()) || (isKnights(hop.x(), hop.y()) && passes)) {
          shortest[to] = Math.min(shortest[to], shortest[from] + length(hop));
        }
      }
    }
    return shortest[trail.size() - 1];
  }

  private static Cell step(Trail trail, int from, int to) {
    return new Cell(trail.x(to) - trail.x(from), trail.y(to) - trail.y(from));
  }

  private static double length(Cell hop) {
    return hop.distanceTo(new Cell(0, 0));
  }

  private static boolean isNeighbour(int dx, int dy) {
    return Math.max(Math.abs(dx), Math.abs(dy)) == 1;
  }

  private static boolean isKnights(int dx, int dy) {
    return Math.abs(dx * dy) == 2;
  }
}
