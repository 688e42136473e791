package dev.edgewise.lattice.internal.guide;

import dev.edgewise.lattice.GridPose;
import dev.edgewise.lattice.internal.Errand;
import dev.edgewise.lattice.internal.map.Terrain;
import dev.edgewise.lattice.internal.robot.MoveRule;
import dev.edgewise.lattice.internal.robot.Vehicle;
import jakarta.inject.Inject;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The cost of {@link Hops} from any cell to the goal. It is an A* from the goal towards the start,
 * which goes on only until the cell in question is settled (Silver's Reverse Resumable A*, 2005).
 * So a short errand on a large map stays quick, and the work counts as the search's time.
 */
final class CostField {
  private final Terrain map;
  private final MoveRule rule;
  private final Hops hops;
  private final Errand errand;
  private final CellQueue open = new CellQueue();
  private final BitSet settled = new BitSet();

  /** By row, each made when it is first reached. */
  private final double[] @Nullable [] costs;

  private boolean begun;

  @Inject
  CostField(Terrain map, Vehicle robot, Hops hops, Errand errand) {
    this.map = map;
    this.rule = robot.rule();
    this.hops = hops;
    this.errand = errand;
    this.costs = new double[map.height()][];
  }

  /** Infinite if there is no way. Searches of one problem may ask at once. */
  synchronized double toGoal(int x, int y) {
    if (rule.toll(x, y) == 0) {
      return errand.distanceToGoal(x, y) == 0 ? 0 : Double.POSITIVE_INFINITY;
    }
    if (!begun) {
      begin();
    }
    int wanted = y * map.width() + x;
    while (!settled.get(wanted) && !open.isEmpty()) {
      int cell = open.pop();
      if (!settled.get(cell)) {
        settled.set(cell);
        expand(cell % map.width(), cell / map.width());
      }
    }
    return row(y)[x];
  }

  private void begin() {
    begun = true;
    Point2D centre = errand.centre();
    double radius = errand.radius() + 1;
    for (int y = (int) Math.max(0, centre.getY() - radius);
        y < Math.min(map.height(), centre.getY() + radius);
        y++) {
      for (int x = (int) Math.max(0, centre.getX() - radius);
          x < Math.min(map.width(), centre.getX() + radius);
          x++) {
        if (errand.distanceToGoal(x, y) == 0 && rule.toll(x, y) > 0) {
          reach(x, y, 0);
        }
      }
    }
  }

  private void expand(int toX, int toY) {
    double cost = row(toY)[toX];
    int toll = rule.toll(toX, toY);
    for (Hops.Hop hop : hops.all) {
      int x = toX - hop.dx();
      int y = toY - hop.dy();
      if (map.contains(x, y) && !settled.get(y * map.width() + x)) {
        int own = rule.toll(x, y);
        double through = cost + hops.perCell * hop.length() * Math.max(toll, own);
        if (own > 0 && through < row(y)[x] && hasPassage(x, y, hop)) {
          reach(x, y, through);
        }
      }
    }
  }

  private boolean hasPassage(int x, int y, Hops.Hop hop) {
    return !hop.needsPassage()
        || rule.toll(x + hop.dx() / 2, y + hop.dy() / 2) > 0
        || rule.toll(x + Integer.signum(hop.dx()), y + Integer.signum(hop.dy())) > 0;
  }

  private void reach(int x, int y, double cost) {
    row(y)[x] = cost;
    GridPose start = errand.start();
    open.push(
        y * map.width() + x, cost + hops.perCell * Point2D.distance(x, y, start.x(), start.y()));
  }

  private double[] row(int y) {
    double[] row = costs[y];
    if (row == null) {
      row = new double[map.width()];
      Arrays.fill(row, Double.POSITIVE_INFINITY);
      costs[y] = row;
    }
    return row;
  }
}
