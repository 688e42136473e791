package dev.edgewise.lattice.internal.robot;

import dev.edgewise.lattice.GridPose;
import dev.edgewise.lattice.internal.map.Clearances;
import dev.edgewise.lattice.internal.map.SbplSettings;
import dev.edgewise.lattice.internal.map.Terrain;
import dev.edgewise.lattice.internal.motion.Headings;
import dev.edgewise.lattice.internal.motion.Maneuver;
import dev.edgewise.lattice.internal.motion.PrimitiveSet;
import java.util.List;
import java.util.function.Supplier;

/**
 * SBPL's rule, to the last rounding: costs are whole milliseconds, times the worst cell's value
 * plus 1. It differs only in blocking the moves by which SBPL would go into or through a wall.
 */
final class SbplRule implements MoveRule {
  private final Terrain map;
  private final SbplSettings settings;
  private final Footprint footprint;
  private final boolean hasFootprint;
  private final boolean isPadded;
  private final double[] costs;
  private final SbplShapes shapes;
  private final ZeroCostSquares zeros;
  private final double reach;
  private final List<String> warnings;

  SbplRule(
      Terrain map,
      SbplSettings settings,
      PrimitiveSet moves,
      Footprint footprint,
      Supplier<Clearances> clearances) {
    this(
        map,
        settings,
        footprint,
        moves.all().stream()
            .mapToDouble(move -> milliseconds(move, moves.headings(), settings))
            .toArray(),
        new SbplShapes(moves, footprint, map.resolution()),
        clearances);
  }

  private SbplRule(
      Terrain map,
      SbplSettings settings,
      Footprint footprint,
      double[] costs,
      SbplShapes shapes,
      Supplier<Clearances> clearances) {
    this.map = map;
    this.settings = settings;
    this.footprint = footprint;
    this.hasFootprint = !footprint.isPoint();
    this.isPadded = footprint.padding() > 0;
    this.costs = costs;
    this.shapes = shapes;
    this.zeros = new ZeroCostSquares(map);
    this.reach = footprint.reach() + footprint.padding() + 1;
    this.warnings = warningIfUnchecked(clearances);
  }

  @Override
  public MoveRule on(Terrain next, Clearances clearances) {
    return new SbplRule(next, settings, footprint, costs, shapes, () -> clearances);
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public Spans sweep(Maneuver move) {
    return shapes.allOf(move);
  }

  @Override
  public double cost(int x, int y, Maneuver move) {
    if (!map.isFree(x, y)) {
      return Double.POSITIVE_INFINITY;
    }
    Trail trail = trail(move);
    boolean isAmidZeros = zeros.distance(x, y) > trail.extent();
    int worst = isAmidZeros ? 0 : worstValue(x, y, trail);
    boolean isFree =
        worst < settings.inscribed()
            && (isAmidZeros || shapes.crossing(move).isFree(map, x, y))
            && (!isChecked(worst) || areFree(shapes.sweep(move), x, y))
            && (!needsExactCells() || keepsAway(shapes.exact.of(move), x, y));
    return isFree ? leastCost(move) * (worst + 1) : Double.POSITIVE_INFINITY;
  }

  @Override
  public double leastCost(Maneuver move) {
    return costs[move.number()];
  }

  @Override
  public Trail trail(Maneuver move) {
    return shapes.trail(move);
  }

  @Override
  public int toll(int x, int y) {
    return map.isFree(x, y) && map.value(x, y) < settings.inscribed() ? map.value(x, y) + 1 : 0;
  }

  @Override
  public boolean isAmidCheapest(int x, int y) {
    return zeros.distance(x, y) > 2;
  }

  @Override
  public double room(int x, int y) {
    return zeros.distance(x, y) - reach;
  }

  @Override
  public boolean fits(GridPose pose) {
    return mayEndAt(pose)
        && (!isChecked(map.value(pose.x(), pose.y()))
            || areFree(shapes.stand(pose.heading()), pose.x(), pose.y()))
        && (!needsExactCells() || keepsAway(shapes.exact.at(pose.heading()), pose.x(), pose.y()));
  }

  @Override
  public boolean mayEndAt(GridPose pose) {
    return toll(pose.x(), pose.y()) > 0;
  }

  private boolean areFree(Spans cells, int x, int y) {
    return isAmidZeros(cells, x, y) || cells.areFree(map, x, y);
  }

  /** The file is inflated neither for a padding nor for a mask, so no threshold spares these. */
  private boolean needsExactCells() {
    return isPadded || map.hasMask();
  }

  private boolean keepsAway(Spans exact, int x, int y) {
    return isPadded
        ? areFree(exact, x, y)
        : isAmidZeros(exact, x, y) || !exact.meet(map.keptOut(), x, y);
  }

  private boolean isAmidZeros(Spans cells, int x, int y) {
    int distance = zeros.distance(x, y);
    return distance * distance > cells.squaredReach;
  }

  /** Off the map is worse than any value. */
  private int worstValue(int x, int y, Trail trail) {
    int worst = 0;
    for (int index = 0; index < trail.size(); index++) {
      int cellX = x + trail.x(index);
      int cellY = y + trail.y(index);
      if (!map.contains(cellX, cellY)) {
        return Integer.MAX_VALUE;
      }
      worst = Math.max(worst, map.value(cellX, cellY));
    }
    return worst;
  }

  private boolean isChecked(int worstValue) {
    return hasFootprint && worstValue >= settings.circumscribed();
  }

  private static double milliseconds(Maneuver move, Headings headings, SbplSettings settings) {
    double driving = Maneuver.length(move.poses()) / settings.speed();
    double turning =
        headings.between(move.startHeading(), move.endHeading())
            / ((Math.PI / 4) / settings.secondsPer45Degrees());
    return Math.ceil(1000 * Math.max(driving, turning)) * move.costFactor();
  }

  /** The threshold assumes that the map was inflated for a robot at least this large. */
  private List<String> warningIfUnchecked(Supplier<Clearances> measured) {
    if (!hasFootprint || isPadded || settings.circumscribed() <= 0) {
      return List.of();
    }
    // A mask's zones are checked everywhere.
    Clearances clearances = map.hasMask() ? new Clearances(map.unmasked()) : measured.get();
    double reach = Math.min(Clearances.FAR, footprint.reach() + 0.5);
    for (int y = 0; y < map.height(); y++) {
      for (int x = 0; x < map.width(); x++) {
        if (clearances.squaredToObstacle(x, y) < reach * reach
            && !isChecked(map.value(x, y))
            && mayEndAt(new GridPose(x, y, 0))) {
          String message =
              "%s: the footprint goes unchecked on cells below cost_possibly_circumscribed_thresh %s, yet it can reach an obstacle from some, such as %s,%s; a path may collide. Set that threshold to 0 to check it everywhere"
                  .formatted(map.name(), settings.circumscribed(), x, y);
          System.getLogger("dev.edgewise.lattice").log(System.Logger.Level.WARNING, message);
          return List.of(message);
        }
      }
    }
    return List.of();
  }
}
