package dev.edgewise.engine.internal.graph;

import java.util.function.IntFunction;

/**
 * Tests heuristics and estimates against evaluated edges. An excess that rounding can explain
 * widens the bounds. The first that it cannot explain is reported, and ends the audit.
 *
 * <p>All tests are relative, so the unit of cost does not matter. Their <em>scale</em> is the
 * heuristic at the start, or the value tested if that is higher: a distance computed from
 * coordinates has errors of their size even when it is small itself.
 */
final class HeuristicAudit {
  /** The last few bits of a double. A million such errors along a path are still negligible. */
  private static final double NOISE = 1e-15;

  /** The most that arithmetic in floats is taken to be off by, as a share of the scale. */
  private static final double ROUNDING = 1e-5;

  /** An estimate that is further above an edge's cost is wrong, however short the edge. */
  private static final double ROUNDING_OF_AN_EDGE = 1e-3;

  private final AuditListener listener;
  private final IntFunction<String> edgeNames;
  private final RoundingError error;
  private double atStart;
  private boolean clean = true;

  HeuristicAudit(AuditListener listener, IntFunction<String> edgeNames) {
    this.listener = listener;
    this.edgeNames = edgeNames;
    this.error = new RoundingError(listener);
  }

  boolean isClean() {
    return clean;
  }

  void setStartHeuristic(double heuristic) {
    atStart = Double.isFinite(heuristic) ? heuristic : 0;
  }

  /** Gives the heuristic to use at a goal, which is zero if it was zero but for rounding. */
  double checkGoal(Object goal, double heuristic) {
    if (heuristic <= ROUNDING * atStart) {
      return 0;
    }
    report("the heuristic is " + heuristic + ", not 0, at the goal " + Blame.text(goal));
    return heuristic;
  }

  void checkHeuristic(int edge, double before, double after, double cost) {
    if (before * (1 - NOISE) - after > cost && clean) {
      double excess = before - after - cost;
      double scale = Math.max(before, atStart);
      if (!isRounding(excess, scale) || !error.addForHeuristic(excess, cost, scale)) {
        fellTooFar(edgeNames.apply(edge), before, after, cost);
      }
    }
  }

  /**
   * Rounding errors cancel along a path. A heuristic that is too steep can pass for rounding on
   * each of many short edges, but not on all of them together.
   *
   * @param heuristics at the path's states
   * @param costs of its edges
   */
  void checkPath(int[] edges, double[] heuristics, double[] costs) {
    int from = 0;
    double cost = 0;
    for (int step = 0; step < edges.length && clean; step++) {
      cost += costs[step];
      double excess = heuristics[from] - heuristics[step + 1] - cost;
      if (!(excess > 0)) {
        from = step + 1;
        cost = 0;
      } else if (!isRounding(excess, Math.max(heuristics[from], atStart))) {
        String stretch =
            "a way of %s edges that begins with %s"
                .formatted(step + 1 - from, edgeNames.apply(edges[from]));
        fellTooFar(stretch, heuristics[from], heuristics[step + 1], cost);
      }
    }
  }

  void checkPairwise(int edge, double estimate, double cost) {
    if (isTooHigh(estimate, cost)) {
      report(
          "the pairwise heuristic is %s along %s, which costs only %s"
              .formatted(estimate, edgeNames.apply(edge), cost));
    }
  }

  void checkEstimate(int edge, boolean hasRightTarget, double estimate, double cost) {
    if (!clean) {
      return;
    }
    if (isTooHigh(estimate, cost)) {
      report(
          "the estimate is %s for %s, which costs only %s"
              .formatted(estimate, edgeNames.apply(edge), cost));
    } else if (!hasRightTarget) {
      report("the estimate names the wrong successor for " + edgeNames.apply(edge));
    }
  }

  /** Whether an estimate exceeds one edge's cost by more than rounding. Less is accounted for. */
  private boolean isTooHigh(double estimate, double cost) {
    if (estimate * (1 - NOISE) <= cost) {
      return false;
    }
    double excess = estimate - cost;
    if (!isRounding(excess, Math.max(cost, atStart)) || excess / cost > ROUNDING_OF_AN_EDGE) {
      return true;
    }
    error.addForEstimate(excess, cost);
    return false;
  }

  private static boolean isRounding(double excess, double scale) {
    return excess / scale <= ROUNDING;
  }

  private void fellTooFar(String way, double before, double after, double cost) {
    report(
        "the heuristic falls from %s to %s along %s, which costs only %s"
            .formatted(before, after, way, cost));
  }

  private void report(String finding) {
    if (clean) {
      clean = false;
      listener.distrust(finding + "; the search goes on, but can prove no bound");
    }
  }
}
