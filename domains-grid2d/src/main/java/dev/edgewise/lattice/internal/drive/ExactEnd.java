package dev.edgewise.lattice.internal.drive;

import dev.edgewise.lattice.Pose2d;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes a route begin or end at a pose that is no state. It joins that pose to a waypoint some way
 * in. Where the robot has no room for that, as when a car shunts, the waypoints before that one
 * move along with the end.
 */
final class ExactEnd {
  /** How many waypoints in it looks for one to join. */
  private static final int[] SPANS = {1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 64};

  /** A way may double, and grow by this besides. More would be a loop for a few centimetres. */
  private static final double DETOUR_METRES = 1;

  private final Route route;
  private final Legs legs;
  private final Pose2d exact;
  private final boolean isStart;

  private List<Leg> best = List.of();
  private int bestSpan;
  private double leastRise = Double.POSITIVE_INFINITY;

  ExactEnd(Route route, Legs legs, Pose2d exact, boolean isStart) {
    this.route = route;
    this.legs = legs;
    this.exact = exact;
    this.isStart = isStart;
  }

  /**
   * Tells whether the route has this end now.
   *
   * @param insists whether it may move waypoints, cross dearer cells and lengthen a reversing leg
   */
  boolean join(boolean insists, BooleanSupplier outOfTime) {
    if (Piece.between(waypoint(0), exact).isNothing()) {
      return true;
    }
    if (!legs.fits(exact)) {
      return false;
    }
    for (int span : SPANS) {
      if (outOfTime.getAsBoolean()) {
        return false;
      }
      consider(List.of(), exact, Math.min(span, route.size()), insists);
      if (span >= route.size()) {
        break;
      }
    }
    if (insists) {
      considerCarrying(outOfTime);
    }
    if (best.isEmpty()) {
      return false;
    }
    route.replace(first(bestSpan), first(bestSpan) + bestSpan, best);
    return true;
  }

  /** Keeps the shape of ever more legs, and lets the next one or two take up the difference. */
  private void considerCarrying(BooleanSupplier outOfTime) {
    Pose2d end = waypoint(0);
    AffineTransform carry = AffineTransform.getTranslateInstance(exact.x(), exact.y());
    carry.rotate(exact.theta() - end.theta());
    carry.translate(-end.x(), -end.y());
    List<Leg> carried = new ArrayList<>();
    Pose2d last = exact;
    for (int count = 1;
        count < route.size() && best.isEmpty() && !outOfTime.getAsBoolean();
        count++) {
      Pose2d old = waypoint(count);
      considerVia(carried, last, count);
      Point2D place = carry.transform(new Point2D.Double(old.x(), old.y()), null);
      Pose2d next =
          new Pose2d(place.getX(), place.getY(), old.theta() + exact.theta() - end.theta());
      Leg leg =
          connect(
              last, next, style(count - 1, count), /* insists= */ true, Double.POSITIVE_INFINITY);
      if (leg == null) {
        return;
      }
      carried.add(leg);
      last = next;
      consider(carried, last, count + 1, /* insists= */ true);
    }
  }

  /** Tries places around a waypoint in its stead. */
  private void considerVia(List<Leg> outer, Pose2d last, int count) {
    double bend = legs.steering().bend();
    for (double step = bend / 16; step < bend && best.isEmpty(); step *= 2) {
      for (int move = 0; move < 27; move++) {
        int ahead = move % 3 - 1;
        int left = move / 3 % 3 - 1;
        int turn = move / 9 - 1;
        Pose2d via =
            Piece.shifted(waypoint(count), ahead * step, left * step / 2, turn * step / bend);
        double limit = 2 * route.leg(isStart ? count - 1 : route.size() - count).cost() + 2 * bend;
        Leg leg = connect(last, via, style(count - 1, count), /* insists= */ true, limit);
        if (leg != null) {
          List<Leg> longer = new ArrayList<>(outer);
          longer.add(leg);
          consider(longer, via, count + 1, /* insists= */ true);
        }
      }
    }
  }

  /** Tries some new legs, from the end inwards, and one more to the waypoint so far in. */
  private void consider(List<Leg> outer, Pose2d last, int span, boolean insists) {
    int from = first(span);
    double rise = -route.cost(from, from + span);
    double growth = -route.length(from, from + span);
    for (Leg leg : outer) {
      rise += leg.cost();
      growth += leg.length();
    }
    Leg leg = connect(last, waypoint(span), style(outer.size(), span), insists, leastRise - rise);
    if (leg == null) {
      return;
    }
    List<Leg> others = new ArrayList<>(outer);
    others.add(leg);
    if (!isStart) {
      Collections.reverse(others);
    }
    double detour = growth + leg.length() - Piece.distance(waypoint(0), exact);
    boolean isShort =
        insists
            ? detour <= route.length(0, route.size()) + legs.cells(DETOUR_METRES)
            : detour <= legs.steering().bend() && route.allows(from, from + span, others);
    if (isShort) {
      best = others;
      bestSpan = span;
      leastRise = rise + leg.cost();
    }
  }

  private @Nullable Leg connect(
      Pose2d outer, Pose2d inner, Leg.Style style, boolean insists, double limit) {
    Pose2d from = isStart ? outer : inner;
    Pose2d to = isStart ? inner : outer;
    Leg leg = legs.anyCurve(from, to, style, limit);
    if (leg != null || !insists) {
      return leg;
    }
    Leg dearer = legs.anyCurve(from, to, style.withHighestValue(Integer.MAX_VALUE), limit);
    return dearer == null
        ? null
        : legs.anyCurve(from, to, style.withHighestValue(legs.highestValue(dearer)), limit);
  }

  /** That of the legs between two waypoints, counted from the end. */
  private Leg.Style style(int outer, int inner) {
    return isStart
        ? route.style(outer, inner)
        : route.style(route.size() - inner, route.size() - outer);
  }

  private Pose2d waypoint(int count) {
    int index = isStart ? count : route.size() - count;
    return index < route.size() ? route.leg(index).from() : route.leg(index - 1).to();
  }

  /** The index of the first of the legs at this end. */
  private int first(int span) {
    return isStart ? 0 : route.size() - span;
  }
}
