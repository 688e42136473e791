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
 * in. Where the robot has no room for that, as when a car shunts, waypoints move with the end.
 */
final class ExactEnd {
  /** What a join may take. */
  enum Licence {
    /** A slight detour. */
    SLIGHT,
    /** Also dearer cells, and a longer way backwards where the route reverses already. */
    DEARER,
    /** Also a detour as long as the route and a metre. More is a loop for a few centimetres. */
    LONG
  }

  /** How many waypoints in it looks for one to join. */
  private static final int[] SPANS = {1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 64};

  /** How many legs may move with the end. */
  private static final int MOST_CARRIED = 12;

  /** Likewise for a slight join, which must leave time for the smoothing. */
  private static final int MOST_CARRIED_SLIGHTLY = 3;

  private final Route route;
  private final Legs legs;
  private final Pose2d exact;
  private final boolean isStart;
  private final Licence licence;
  private final double bend;

  private List<Leg> best = List.of();
  private int bestSpan;

  /** The growth in length that a better join must stay below. */
  private double mostGrowth;

  /** One that grows less than this ends the search. */
  private final double goodGrowth;

  ExactEnd(Route route, Legs legs, Pose2d exact, boolean isStart, Licence licence) {
    this.route = route;
    this.legs = legs;
    this.exact = exact;
    this.isStart = isStart;
    this.licence = licence;
    this.bend = legs.steering().bend();
    double offset = Piece.distance(waypoint(0), exact);
    this.goodGrowth = offset + bend / 4;
    this.mostGrowth =
        offset + (licence == Licence.LONG ? route.length(0, route.size()) + legs.cells(1) : bend);
  }

  /** Tells whether the route has this end now. */
  boolean join(BooleanSupplier outOfTime) {
    if (Piece.between(waypoint(0), exact).isNothing()) {
      return true;
    }
    if (outOfTime.getAsBoolean() || !legs.fits(exact)) {
      return false;
    }
    considerFrom(List.of(), exact, 0);
    considerSwings();
    considerCarrying(outOfTime);
    if (best.isEmpty()) {
      return false;
    }
    route.replace(first(bestSpan), first(bestSpan) + bestSpan, best);
    return true;
  }

  private boolean isGood() {
    return !best.isEmpty() && mostGrowth < goodGrowth;
  }

  /** Tries a first arc or line from the end itself, as to swing wide of a corner. */
  private void considerSwings() {
    int way = (isStart ? 1 : -1) * route.leg(first(1)).style().direction();
    for (double turn = 0.125; turn <= 2 && !isGood(); turn *= 2) {
      for (int side = -1; side <= 1; side++) {
        double ahead = way * bend * (side == 0 ? turn : Math.sin(turn));
        Pose2d via =
            Piece.shifted(exact, ahead, side * bend * (1 - Math.cos(turn)), side * way * turn);
        Leg leg = connect(exact, via, 0, 1, bend * turn + 1);
        if (leg != null) {
          considerFrom(List.of(leg), via, 0);
        }
      }
    }
  }

  /** Keeps the shape of ever more legs, and lets those after them take up the difference. */
  private void considerCarrying(BooleanSupplier outOfTime) {
    Pose2d end = waypoint(0);
    double turn = exact.theta() - end.theta();
    AffineTransform carry = AffineTransform.getTranslateInstance(exact.x(), exact.y());
    carry.rotate(turn);
    carry.translate(-end.x(), -end.y());
    List<Leg> carried = new ArrayList<>();
    Pose2d last = exact;
    int most = licence == Licence.SLIGHT ? MOST_CARRIED_SLIGHTLY : MOST_CARRIED;
    for (int count = 1; count < route.size() && count <= most; count++) {
      if (isGood() || outOfTime.getAsBoolean()) {
        return;
      }
      considerAround(carried, last, outOfTime);
      Pose2d old = waypoint(count);
      Point2D place = carry.transform(new Point2D.Double(old.x(), old.y()), null);
      Pose2d next = new Pose2d(place.getX(), place.getY(), old.theta() + turn);
      Leg leg = connect(last, next, count - 1, count, mostGrowth);
      if (leg == null) {
        return;
      }
      carried.add(leg);
      last = next;
      considerFrom(carried, last, count);
    }
  }

  /** Tries places around the next waypoint in its stead. */
  private void considerAround(List<Leg> outer, Pose2d last, BooleanSupplier outOfTime) {
    int count = outer.size() + 1;
    for (double step = bend / 16;
        step < bend && !isGood() && !outOfTime.getAsBoolean();
        step *= 2) {
      for (int move = 0; move < 27 && !isGood(); move++) {
        int ahead = move % 3 - 1;
        int left = move / 3 % 3 - 1;
        int turn = move / 9 - 1;
        Pose2d via =
            Piece.shifted(waypoint(count), ahead * step, left * step / 2, turn * step / bend);
        Leg leg = connect(last, via, count - 1, count, Math.min(bend, mostGrowth));
        if (leg != null) {
          List<Leg> longer = new ArrayList<>(outer);
          longer.add(leg);
          considerFrom(longer, via, count);
        }
      }
    }
  }

  /**
   * Takes new legs from the end inwards, for so many old ones, and tries one more to a waypoint.
   */
  private void considerFrom(List<Leg> outer, Pose2d last, int count) {
    double growth = -route.length(first(count), first(count) + count);
    for (Leg leg : outer) {
      growth += leg.length();
    }
    int span = count;
    for (int index = 0; index < SPANS.length && span < route.size() && !isGood(); index++) {
      span = Math.min(route.size(), count + SPANS[index]);
      Leg leg = connect(last, waypoint(span), count, span, mostGrowth - growth);
      if (leg == null) {
        continue;
      }
      List<Leg> others = new ArrayList<>(outer);
      others.add(leg);
      if (!isStart) {
        Collections.reverse(others);
      }
      if (licence != Licence.SLIGHT || route.allows(first(span), first(span) + span, others)) {
        best = others;
        bestSpan = span;
        mostGrowth = growth + leg.length() - length(count, span);
      }
    }
  }

  /** A leg in place of those between two waypoints, which is longer by less than {@code growth}. */
  private @Nullable Leg connect(
      Pose2d outer, Pose2d inner, int outerCount, int innerCount, double growth) {
    Pose2d from = isStart ? outer : inner;
    Pose2d to = isStart ? inner : outer;
    int first = isStart ? outerCount : route.size() - innerCount;
    Leg.Style style = route.style(first, first + innerCount - outerCount);
    Legs.Limit limit =
        new Legs.Limit(Double.POSITIVE_INFINITY, length(outerCount, innerCount) + growth);
    Leg leg = legs.anyCurve(from, to, style, limit);
    if (leg != null || licence == Licence.SLIGHT) {
      return leg;
    }
    Leg dearer = legs.anyCurve(from, to, style.withHighestValue(Integer.MAX_VALUE), limit);
    return dearer == null
        ? null
        : legs.anyCurve(from, to, style.withHighestValue(legs.highestValue(dearer)), limit);
  }

  /** Between two waypoints, which are counted from this end as below. */
  private double length(int outer, int inner) {
    return isStart
        ? route.length(outer, inner)
        : route.length(route.size() - inner, route.size() - outer);
  }

  private Pose2d waypoint(int count) {
    int index = isStart ? count : route.size() - count;
    return index < route.size() ? route.leg(index).from() : route.leg(index - 1).to();
  }

  /** The index of the first of so many legs at this end. */
  private int first(int span) {
    return isStart ? 0 : route.size() - span;
  }
}
