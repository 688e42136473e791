package dev.edgewise.lattice.internal.drive;

import java.util.ArrayList;
import java.util.List;

/** The legs of a way while it is smoothed. They are free and drivable after every change. */
final class Route {
  /** Cells. A change must gain this much, so that there is an end to them. */
  private static final double LEAST_GAIN = 0.01;

  private final List<Leg> legs;
  private double spareReversing;

  Route(List<Leg> legs) {
    this.legs = new ArrayList<>(legs);
  }

  int size() {
    return legs.size();
  }

  Leg leg(int index) {
    return legs.get(index);
  }

  List<Leg> legs() {
    return List.copyOf(legs);
  }

  /** Of the legs from one index up to another, as in the methods below. */
  double cost(int from, int to) {
    double cost = 0;
    for (int index = from; index < to; index++) {
      cost += legs.get(index).cost();
    }
    return cost;
  }

  /**
   * What new legs must stay below. They may be only so many cells longer: what the old ones cost by
   * being near a wall is better mended by moving them than by another way round.
   */
  Legs.Limit limit(int from, int to, double growth) {
    return new Legs.Limit(cost(from, to) - LEAST_GAIN, length(from, to) + growth);
  }

  double length(int from, int to) {
    double length = 0;
    for (int index = from; index < to; index++) {
      length += legs.get(index).length();
    }
    return length;
  }

  /** The style of one leg for them all. It goes the way that most of them go. */
  Leg.Style style(int from, int to) {
    int highest = 0;
    double ahead = 0;
    for (int index = from; index < to; index++) {
      Leg leg = legs.get(index);
      highest = Math.max(highest, leg.style().highestValue());
      ahead += leg.style().direction() * Piece.distance(leg.from(), leg.to());
    }
    return new Leg.Style(
        ahead == 0 ? leg(from).style().direction() : (int) Math.signum(ahead),
        leg(from).style().firstRadius(),
        leg(to - 1).style().lastRadius(),
        highest);
  }

  /** Whether with these legs the route would reverse no farther than it first did. */
  boolean allows(int from, int to, List<Leg> others) {
    return addedReversing(from, to, others) <= spareReversing + Piece.NOTHING;
  }

  void replace(int from, int to, List<Leg> others) {
    spareReversing = Math.max(0, spareReversing - addedReversing(from, to, others));
    legs.subList(from, to).clear();
    legs.addAll(from, others);
  }

  private double addedReversing(int from, int to, List<Leg> others) {
    double added = 0;
    for (Leg leg : others) {
      added += leg.reversing();
    }
    for (int index = from; index < to; index++) {
      added -= legs.get(index).reversing();
    }
    return added;
  }
}
