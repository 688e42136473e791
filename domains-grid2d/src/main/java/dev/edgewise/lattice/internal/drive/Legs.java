package dev.edgewise.lattice.internal.drive;

import dev.edgewise.lattice.Pose2d;
import dev.edgewise.lattice.internal.map.Clearances;
import dev.edgewise.lattice.internal.map.Terrain;
import dev.edgewise.lattice.internal.robot.Footprint;
import dev.edgewise.lattice.internal.robot.Vehicle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes legs: it checks and prices the curves between two poses. A leg costs its length, with more
 * for turning, stopping, reversing, sliding and being near a wall. For one thread.
 */
final class Legs {
  /** A little more than the 10 cm that are promised, as the gap is measured only at steps. */
  private static final double WANTED_GAP_METRES = 0.115;

  /** Cells beyond any padding. A leg that touched would be slow to check. */
  private static final double LEAST_WANTED_GAP = 0.3;

  /** Cells. Gaps are measured no farther, as that takes the longer the wider they are. */
  private static final double WIDEST_GAP = 60;

  private static final double WALL_WEIGHT = 2;
  private static final double SLIDE_WEIGHT = 4;
  private static final double REVERSE_FACTOR = 1.1;
  private static final double METRES_PER_RADIAN = 0.1;
  private static final double METRES_PER_TIGHT_RADIAN = 0.15;
  private static final double METRES_PER_WAYPOINT = 0.03;

  /** For the jump in heading with which some of SBPL's primitives end. */
  private static final double METRES_PER_KINKED_RADIAN = 2;

  /**
   * What a new leg must stay below.
   *
   * @param cost as {@link Leg#cost}
   * @param length in cells
   */
  record Limit(double cost, double length) {
    /** What is left of it after another leg. */
    Limit less(double otherCost, double otherLength) {
      return new Limit(cost - otherCost, length - otherLength);
    }

    private Limit below(@Nullable Leg rival) {
      return rival == null ? this : new Limit(rival.cost(), length);
    }
  }

  private final Gaps gaps;
  private final Ground ground;
  private final Steering steering;
  private final Preferences preferences;
  private final double cellsPerMetre;
  private final double wantedGap;
  private final double paidGap;
  private final double padding;

  Legs(Vehicle robot, Clearances clearances, Preferences preferences) {
    Terrain map = robot.map();
    Footprint footprint = robot.footprint();
    this.gaps = new Gaps(map, clearances, footprint);
    this.ground = new Ground(map, preferences);
    this.steering = new Steering(robot);
    this.preferences = preferences;
    this.cellsPerMetre = 1 / map.resolution();
    this.padding = footprint.padding();
    this.wantedGap =
        Math.max(
            LEAST_WANTED_GAP, Math.min(WIDEST_GAP, WANTED_GAP_METRES * cellsPerMetre - padding));
    this.paidGap = Math.min(WIDEST_GAP, preferences.gap() - padding);
  }

  Steering steering() {
    return steering;
  }

  double wantedGap() {
    return wantedGap;
  }

  double cells(double metres) {
    return metres * cellsPerMetre;
  }

  /** Whether the robot may be at a pose, as far as can be told without moving it. */
  boolean fits(Pose2d pose) {
    return gaps.at(pose, 1) >= -Gaps.TOUCH;
  }

  /** Prices the pieces of a primitive, which the search has checked. */
  Leg ofPrimitive(Pose2d from, Pose2d to, List<Piece> pieces, int direction) {
    Walk walk = new Walk(pieces, shapeCost(pieces));

    int highest = 0;
    boolean hasRoom = gaps.at(from, walk.range) >= walk.range + walk.travel;
    for (Piece piece : pieces) {
      if (!hasRoom) {
        walk.sample(piece);
      }
      highest = Math.max(highest, walk.cross(piece));
    }
    Leg.Style style = new Leg.Style(direction, steering.bend(), steering.bend(), highest);
    return new Leg(from, to, pieces, style, walk.cost, wantedGap, null);
  }

  /** As {@link #curve}, with whichever radii the robot has, or by sliding if it can. */
  @Nullable Leg anyCurve(Pose2d from, Pose2d to, Leg.Style style, Limit limit) {
    double bend = steering.bend();
    Leg best = null;
    for (int spins = 0; spins < (steering.spins() ? 4 : 1); spins++) {
      Leg.Style radii = style.withRadii(spins % 2 == 0 ? bend : 0, spins < 2 ? bend : 0);
      Leg leg = curve(from, to, radii, limit.below(best));
      best = leg == null ? best : leg;
    }
    if (steering.slides()) {
      Piece slide = Piece.between(from, to);
      if (slide.direction() == style.direction()) {
        Leg leg = checked(from, to, List.of(slide), style, limit.below(best));
        best = leg == null ? best : leg;
      }
    }
    return best;
  }

  /**
   * A free curve of a style within a limit. Those that are cheapest on an empty floor come first.
   */
  @Nullable Leg curve(Pose2d from, Pose2d to, Leg.Style style, Limit limit) {
    if (Piece.distance(from, to) >= Math.min(limit.cost, limit.length)) {
      return null;
    }
    List<List<Piece>> curves =
        Curves.between(from, to, style.direction(), style.firstRadius(), style.lastRadius());
    double[] costs = new double[curves.size()];
    for (int curve = 0; curve < costs.length; curve++) {
      costs[curve] = shapeCost(curves.get(curve));
    }
    // A robot that spins has a better way than a loop.
    for (int tries = Math.min(costs.length, steering.spins() ? 1 : 3); tries > 0; tries--) {
      int cheapest = 0;
      for (int curve = 1; curve < costs.length; curve++) {
        cheapest = costs[curve] < costs[cheapest] ? curve : cheapest;
      }
      if (costs[cheapest] >= limit.cost) {
        return null;
      }
      Leg leg = checked(from, to, curves.get(cheapest), style, limit);
      if (leg != null) {
        return leg;
      }
      costs[cheapest] = Double.POSITIVE_INFINITY;
    }
    return null;
  }

  /** The highest value of the cells that a leg crosses. */
  int highestValue(Leg leg) {
    int highest = 0;
    for (Piece piece : leg.pieces()) {
      highest = Math.max(highest, ground.along(piece).highest());
    }
    return highest;
  }

  private @Nullable Leg checked(
      Pose2d from, Pose2d to, List<Piece> pieces, Leg.Style style, Limit limit) {
    Walk walk = new Walk(pieces, shapeCost(pieces));
    if (walk.length >= limit.length) {
      return null;
    }
    for (Piece piece : pieces) {
      if (!walk.check(piece, limit.cost)) {
        return null;
      }
    }
    int highest = Math.min(style.highestValue(), ground.highestAllowed());
    for (Piece piece : pieces) {
      if (walk.cross(piece) > highest) {
        return null;
      }
    }
    return walk.cost < limit.cost
        ? new Leg(from, to, pieces, style, walk.cost, walk.leastGap, walk.tightest)
        : null;
  }

  /** What some pieces cost on an empty floor. */
  private double shapeCost(List<Piece> pieces) {
    double cost = cells(METRES_PER_WAYPOINT);
    for (Piece piece : pieces) {
      double turn = Math.abs(piece.turn());
      double tightTurn = Math.max(0, turn - piece.length() / steering.bend());
      cost +=
          piece.length() * (piece.direction() < 0 ? REVERSE_FACTOR : 1)
              + SLIDE_WEIGHT * piece.slide()
              + cells(
                  METRES_PER_RADIAN * turn
                      + (steering.spins() ? METRES_PER_TIGHT_RADIAN : METRES_PER_KINKED_RADIAN)
                          * tightTurn);
    }
    return cost;
  }

  /** What is added to the factor on the length, at a gap. */
  private double nearness(double gap) {
    double lack = Math.max(0, 1 - gap / wantedGap);
    double paid =
        gap < paidGap ? preferences.gapWeight() * (1 - (gap + padding) / preferences.gap()) : 0;
    return WALL_WEIGHT * lack * (1 + lack) + paid;
  }

  /** Goes along the pieces of one leg in turn, and adds up what the map makes them cost. */
  private final class Walk {
    private final double range = Math.max(wantedGap, paidGap);
    private final double leastStep = Math.min(1, wantedGap / 2);
    private double length;
    private double travel;
    private boolean isNearing;
    private double cost;
    private double leastGap = wantedGap;
    private double tightestGap = range;
    private @Nullable Pose2d tightest;

    Walk(List<Piece> pieces, double shapeCost) {
      for (Piece piece : pieces) {
        length += piece.length();
        travel += gaps.travel(piece);
      }
      cost = shapeCost;
    }

    /** Whether the piece is free and the cost stays below the limit. It strides where it can. */
    boolean check(Piece piece, double limit) {
      double whole = Math.max(Piece.NOTHING, gaps.travel(piece));
      double gap = gaps.at(piece.from(), range);
      for (double share = 0; share < 1; ) {
        double next = Math.min(1, share + Math.max(leastStep, gap - range) / whole);
        double nextGap = gaps.at(piece.at(next), range);
        if (Math.min(gap, nextGap) < range) {
          cost += (next - share) * whole * (nearness(gap) + nearness(nextGap)) / 2;
          leastGap = Math.min(leastGap, Math.min(gap, nextGap));
        }
        if (isNearing && nextGap >= gap && gap < tightestGap) {
          tightestGap = gap;
          tightest = piece.at(share);
        }
        isNearing = nextGap < gap;
        if (cost >= limit || !gaps.areOpen(piece, share, gap, next, nextGap)) {
          return false;
        }
        share = next;
        gap = nextGap;
      }

      return true;
    }

    /** Prices a piece that is known to be free. */
    void sample(Piece piece) {
      int steps = (int) Math.ceil(gaps.travel(piece));
      for (int step = 0; step < steps; step++) {
        double gap = Math.max(0, gaps.at(piece.at((step + 0.5) / steps), range));
        cost += gaps.travel(piece) / steps * nearness(gap);
      }
    }

    /** Adds what the cells' values cost, and gives the highest. */
    int cross(Piece piece) {
      Ground.Crossing crossing = ground.along(piece);
      cost += (crossing.factor() - 1) * piece.length();
      return crossing.highest();
    }
  }
}
