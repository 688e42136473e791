package dev.edgewise.engine.internal.graph;

/**
 * Bounds what the rounding in a user's heuristics and estimates does to a lower bound, and reports
 * that as a factor.
 *
 * <p>Where a heuristic falls along an edge by more than the edge costs, a search that does not
 * reopen states can lose that excess. So a lower bound is at most C + E, where C is the optimal
 * cost and E the sum of the excesses along an optimal path. That path is unknown, so each excess is
 * charged in one of two ways that hold for any path:
 *
 * <ul>
 *   <li>as a share of its edge's cost. If none is above r, together they are at most r·C;
 *   <li>as a share of its scale, which is at most C + E if the edge is on the path. If these shares
 *       sum to s, together they are at most s·(C + E). This is for very short edges.
 * </ul>
 *
 * <p>Hence C + E ≤ C·(1 + r) / (1 − s).
 */
final class RoundingError {
  /** A smaller error in all is that of doubles, and a path still counts as optimal. */
  private static final double NEGLIGIBLE = 1e-9;

  /** The audit cannot see unevaluated edges. They may be off by this, two ulps of a float. */
  private static final double LEAST_UNSEEN = 0x1p-22;

  /** They may also be off by this many times the worst that was seen. */
  private static final double UNSEEN_PER_SEEN = 4;

  /** Reported errors are rounded up by this, so that a growing one is seldom reported. */
  private static final double HEADROOM = 1.25;

  private static final double MAX_SUM = 0.5;

  private final AuditListener listener;
  private double worstOfCost;
  private double sumOfScale;
  private double worstOfScale;
  private double worstEstimate;
  private double reported = 1;

  RoundingError(AuditListener listener) {
    this.listener = listener;
  }

  /** Charges a heuristic's excess on an edge. False if the errors no longer allow any bound. */
  boolean addForHeuristic(double excess, double cost, double scale) {
    double ofCost = excess / cost;
    double ofScale = excess / scale;
    if (ofCost <= worstOfCost && ofScale <= worstOfScale) {
      return true;
    }
    worstOfScale = Math.max(worstOfScale, ofScale);
    // Raising r pays for many edges to come, so it is done once s has grown as large.
    if (ofCost <= Math.max(worstOfCost, sumOfScale + ofScale)) {
      worstOfCost = Math.max(worstOfCost, ofCost);
    } else if (sumOfScale < MAX_SUM) {
      sumOfScale += ofScale;
    } else {
      return false;
    }
    report();
    return true;
  }

  /** Charges the excess of an estimate, or of the pairwise heuristic, over an edge's cost. */
  void addForEstimate(double excess, double cost) {
    if (excess / cost > worstEstimate) {
      worstEstimate = excess / cost;
      report();
    }
  }

  private void report() {
    double seen = (1 + worstOfCost) / (1 - sumOfScale) * (1 + worstEstimate);
    double unseen = Math.max(LEAST_UNSEEN, UNSEEN_PER_SEEN * (worstOfScale + worstEstimate));
    double factor = seen * (1 + unseen);
    if (seen > 1 + NEGLIGIBLE && factor > reported) {
      reported = 1 + (factor - 1) * HEADROOM;
      listener.widen(reported);
    }
  }
}
