package dev.edgewise.lattice.internal.drive;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Replaces runs of legs by one curve each. */
final class Shortcuts {
  /** A far waypoint may be in reach though some before it are not. */
  private static final int MOST_FAILURES = 3;

  /** Cells. */
  static final double MOST_GROWTH = 1;

  private final Route route;
  private final Legs legs;

  Shortcuts(Route route, Legs legs) {
    this.route = route;
    this.legs = legs;
  }

  /** Goes over the route once, and tells whether it got to the end in time. */
  boolean take(BooleanSupplier outOfTime) {
    for (int from = 0; from < route.size(); from++) {
      if (outOfTime.getAsBoolean()) {
        return false;
      }
      takeFrom(from);
    }
    return true;
  }

  /** Looks ever farther ahead, and then between the last success and the failure after it. */
  private void takeFrom(int from) {
    Leg best = null;
    int reached = from;
    int failed = route.size() + 1;
    int failures = 0;
    for (int span = 1, to = from; to < route.size() && failures < MOST_FAILURES; span *= 2) {
      to = Math.min(route.size(), from + span);
      Leg leg = across(from, to, best, reached);
      if (leg != null) {
        best = leg;
        reached = to;
        failed = route.size() + 1;
        failures = 0;
      } else {
        failed = Math.min(failed, to);
        failures += span > 2 ? 1 : 0;
      }
    }
    while (failed - reached > 1) {
      int to = (reached + failed) / 2;
      Leg leg = across(from, to, best, reached);
      if (leg == null) {
        failed = to;
      } else {
        best = leg;
        reached = to;
      }
    }
    if (best != null) {
      route.replace(from, reached, List.of(best));
    }
  }

  /** A leg that is cheaper than the best so far with the old legs that follow it. */
  private @Nullable Leg across(int from, int to, @Nullable Leg best, int reached) {
    double saved = best == null ? 0 : route.cost(from, reached) - best.cost();
    Legs.Limit limit = route.limit(from, to, MOST_GROWTH).less(saved, 0);
    Leg leg =
        legs.anyCurve(route.leg(from).from(), route.leg(to - 1).to(), route.style(from, to), limit);
    return leg != null && route.allows(from, to, List.of(leg)) ? leg : null;
  }
}
