package dev.edgewise.lattice.internal.drive;

import dev.edgewise.lattice.Pose2d;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Moves, adds and removes a route's inner waypoints, one at a time, while that makes it cheaper. It
 * is a pattern search, with steps that shrink from round to round.
 */
final class Waypoints {
  private static final double[] STEP_METRES = {0.16, 0.08, 0.08, 0.04, 0.02, 0.02, 0.01};

  /** Ahead and to the left in steps, and the turn in steps along a bend. */
  private static final double[][] MOVES = {{0, 1, 0}, {3, 0, 0}, {0, 0, 1}, {1, 0, 1}, {1, 0, -1}};

  private static final int MOST_STRIDES = 5;
  private static final double MOST_GROWTH_METRES = 0.4;

  /** Of a bend's radius, for a robot that spins. */
  private static final double[] RADIUS_SHARES = {1, 0.4, 0};

  private final Route route;
  private final Legs legs;

  Waypoints(Route route, Legs legs) {
    this.route = route;
    this.legs = legs;
  }

  void improve(BooleanSupplier outOfTime) {
    for (double metres : STEP_METRES) {
      for (int index = 0; index < route.size(); index++) {
        if (outOfTime.getAsBoolean()) {
          return;
        }
        if (index > 0 && remove(index)) {
          index--;
        }
        if (index > 0) {
          move(index, legs.cells(metres));
        }
        split(index);
      }
    }
  }

  /** Does without the waypoint before a leg, or else puts one in place of both of the leg's. */
  private boolean remove(int index) {
    Leg leg =
        legs.anyCurve(
            route.leg(index - 1).from(),
            route.leg(index).to(),
            route.style(index - 1, index + 1),
            route.limit(index - 1, index + 1, Shortcuts.MOST_GROWTH));
    if (leg != null && route.allows(index - 1, index + 1, List.of(leg))) {
      route.replace(index - 1, index + 1, List.of(leg));
      return true;
    }
    if (index + 1 < route.size()) {
      Leg.Style before = route.style(index - 1, index + 1);
      Leg.Style after = route.style(index, index + 2);
      Pose2d middle = route.leg(index).at(0.5);
      for (int side : new int[] {0, -1, 1}) {
        Pose2d via = Piece.shifted(middle, 0, side * legs.wantedGap(), 0);
        if (pass(index - 1, index + 2, via, before, after)) {
          break;
        }
      }
    }
    return false;
  }

  /** Moves the waypoint before a leg. */
  private void move(int index, double step) {
    if (legs.steering().spins()) {
      for (double share : RADIUS_SHARES) {
        changeRadii(index, share * legs.steering().bend());
      }
    }
    moveTo(index, faced(index, route.leg(index).from()));
    for (double[] move : MOVES) {
      if (!stride(index, move, step)) {
        stride(index, move, -step);
      }
    }
  }

  private void changeRadii(int index, double radius) {
    Leg.Style before = route.leg(index - 1).style();
    Leg.Style after = route.leg(index).style();
    if (before.lastRadius() != radius || after.firstRadius() != radius) {
      pass(
          index - 1,
          index + 1,
          route.leg(index).from(),
          before.withRadii(before.firstRadius(), radius),
          after.withRadii(radius, after.lastRadius()));
    }
  }

  /** Goes on with ever longer steps while they pay, and tells whether the first did. */
  private boolean stride(int index, double[] move, double firstStep) {
    int strides = 0;
    for (double step = firstStep; strides < MOST_STRIDES; step *= 2) {
      double turn = move[2] * step / legs.steering().bend();
      if (!moveTo(
          index, Piece.shifted(route.leg(index).from(), move[0] * step, move[1] * step, turn))) {
        break;
      }
      strides++;
    }
    return strides > 0;
  }

  /** The pose, facing half-way between the straight lines before and after the waypoint. */
  private Pose2d faced(int index, Pose2d pose) {
    double in = Piece.turn(pose.theta(), route.leg(index - 1).at(0.5).theta());
    double out = Piece.turn(pose.theta(), route.leg(index).at(0.5).theta());
    return new Pose2d(pose.x(), pose.y(), pose.theta() + (in + out) / 2);
  }

  private boolean moveTo(int index, Pose2d via) {
    return pass(index - 1, index + 1, via, route.leg(index - 1).style(), route.leg(index).style());
  }

  /** Adds a waypoint that takes a leg away from the wall that it comes nearest to. */
  private void split(int index) {
    Leg leg = route.leg(index);
    Pose2d tightest = leg.tightest();
    if (tightest == null) {
      return;
    }
    Leg.Style style = leg.style();
    Leg.Style before = style.withRadii(style.firstRadius(), legs.steering().bend());
    Leg.Style after = style.withRadii(legs.steering().bend(), style.lastRadius());
    double lack = Math.max(legs.wantedGap() / 4, legs.wantedGap() - leg.leastGap());
    for (double share : new double[] {1.1, -1.1, 0.4, -0.4}) {
      if (pass(index, index + 1, Piece.shifted(tightest, 0, share * lack, 0), before, after)) {
        return;
      }
    }
  }

  /** Replaces some legs by two that meet at a pose, if that is cheaper. */
  private boolean pass(int from, int to, Pose2d via, Leg.Style before, Leg.Style after) {
    Pose2d end = route.leg(to - 1).to();
    Legs.Limit limit = route.limit(from, to, legs.cells(MOST_GROWTH_METRES));
    double rest = Piece.distance(via, end);
    Leg in = legs.curve(route.leg(from).from(), via, before, limit.less(rest, rest));
    Leg out = in == null ? null : legs.curve(via, end, after, limit.less(in.cost(), in.length()));
    if (in == null || out == null || !route.allows(from, to, List.of(in, out))) {
      return false;
    }
    route.replace(from, to, List.of(in, out));
    return true;
  }
}
