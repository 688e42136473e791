package dev.edgewise.lattice.internal.heuristic;

import dev.edgewise.lattice.GridPose;
import dev.edgewise.lattice.internal.PackedPose;
import dev.edgewise.lattice.internal.map.Terrain;
import dev.edgewise.lattice.internal.motion.Maneuver;
import dev.edgewise.lattice.internal.motion.PrimitiveSet;
import dev.edgewise.lattice.internal.robot.MoveRule;
import java.util.Arrays;
import java.util.function.LongConsumer;

/**
 * An A* on the lattice itself, from the goal towards the start. The costs of the states that it has
 * closed are exact. It keeps eight bytes for a state and no edges, as it never gives a path.
 */
final class BackwardSearch {
  /** A primitive, with all that the inner loop needs at hand. */
  private record Arrival(int dx, int dy, int startHeading, double leastCost, Maneuver move) {}

  private final Terrain map;
  private final MoveRule rule;
  private final Guide fromStart;
  private final Arrival[][] arrivals;
  private final StateLabels labels;
  private final BucketQueue open;
  private final LongConsumer expander = this::expand;
  private long expansions;

  /** The guide's range over the closed states. */
  private double farthest;

  private double nearest = Double.POSITIVE_INFINITY;

  BackwardSearch(
      Terrain map, PrimitiveSet moves, MoveRule rule, Guide fromStart, BucketQueue open) {
    this.map = map;
    this.rule = rule;
    this.fromStart = fromStart;
    this.open = open;
    this.labels = new StateLabels(map.width(), map.height(), moves.headings().count());
    this.arrivals = new Arrival[moves.headings().count()][];
    Arrays.setAll(
        arrivals,
        heading ->
            moves.into(heading).stream()
                .map(
                    move ->
                        new Arrival(
                            move.dx(), move.dy(), move.startHeading(), rule.leastCost(move), move))
                .toArray(Arrival[]::new));
  }

  void addGoal(int x, int y, int heading) {
    reach(x, y, heading, 0);
  }

  /** Whether it has closed every state that leads to a goal from somewhere the start may reach. */
  boolean isExhausted() {
    return open.isEmpty();
  }

  /** Closes some more states. */
  void advance() {
    open.drainBucket(expander);
  }

  /** No path from the start costs less, unless the start is closed. */
  double lowerBound() {
    return open.leastKey();
  }

  long expansions() {
    return expansions;
  }

  /** How much of the way to the start it has come, from 0 to 1. */
  double shareOfWay() {
    return farthest > 0 ? 1 - nearest / farthest : 1;
  }

  boolean isClosed(GridPose pose) {
    return Labels.isClosed(labels.get(pose.x(), pose.y(), pose.heading()));
  }

  StateLabels labels() {
    return labels;
  }

  private void expand(long state) {
    int toX = PackedPose.x(state);
    int toY = PackedPose.y(state);
    int heading = PackedPose.heading(state);
    double cost = labels.get(toX, toY, heading);
    if (Labels.isClosed(cost)) {
      return;
    }
    double remaining = fromStart.at(toX, toY);
    double key = cost + remaining;
    if (open.isLater(key)) {
      if (key < Double.POSITIVE_INFINITY) {
        open.push(state, key);
      }
      return;
    }
    labels.set(toX, toY, heading, -cost);
    expansions++;
    farthest = Math.max(farthest, remaining);
    nearest = Math.min(nearest, remaining);
    for (Arrival arrival : arrivals[heading]) {
      int x = toX - arrival.dx;
      int y = toY - arrival.dy;
      if (map.contains(x, y)) {
        double label = labels.get(x, y, arrival.startHeading);
        if (Labels.improves(cost + arrival.leastCost, label)) {
          double through = cost + rule.cost(x, y, arrival.move);
          if (Labels.improves(through, label)) {
            reach(x, y, arrival.startHeading, through);
          }
        }
      }
    }
  }

  /** The key may be too low, as most states are never taken, and their cells need no search. */
  private void reach(int x, int y, int heading, double cost) {
    labels.set(x, y, heading, cost);
    open.push(PackedPose.of(x, y, heading), cost + fromStart.atLeast(x, y));
  }
}
