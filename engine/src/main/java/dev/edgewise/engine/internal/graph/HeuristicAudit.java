package dev.edgewise.engine.internal.graph;

/** Words the first proof that a heuristic or an estimate is too high, and reports it once. */
final class HeuristicAudit {
  /** Looser than {@link Costs#TOLERANCE}: the user's arithmetic is not ours. */
  private static final double TOLERANCE = 1e-9;

  private final AuditListener onViolation;
  private boolean clean = true;

  HeuristicAudit(AuditListener onViolation) {
    this.onViolation = onViolation;
  }

  static boolean exceeds(double estimate, double truth) {
    return estimate > truth * (1 + TOLERANCE);
  }

  boolean isClean() {
    return clean;
  }

  void checkGoal(Object goal, double heuristic) {
    if (heuristic > TOLERANCE) {
      report("the heuristic is " + heuristic + ", not 0, at the goal " + Blame.text(goal));
    }
  }

  void fellTooFar(String edge, double before, double after, double cost) {
    report(
        "the heuristic falls from %s to %s along %s, which costs only %s"
            .formatted(before, after, edge, cost));
  }

  void pairOverestimated(String edge, double estimate, double cost) {
    report(
        "the pairwise heuristic is %s along %s, which costs only %s"
            .formatted(estimate, edge, cost));
  }

  void estimateWasWrong(String edge, double estimate, double cost) {
    report(
        exceeds(estimate, cost)
            ? "the estimate is %s for %s, which costs only %s".formatted(estimate, edge, cost)
            : "the estimate names the wrong successor for " + edge);
  }

  private void report(String finding) {
    if (clean) {
      clean = false;
      onViolation.distrust(finding + "; the search goes on, but can prove no bound");
    }
  }
}
