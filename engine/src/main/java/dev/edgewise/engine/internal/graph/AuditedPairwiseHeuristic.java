package dev.edgewise.engine.internal.graph;

import static java.util.Objects.requireNonNull;

import dev.edgewise.api.PairwiseHeuristic;
import org.jspecify.annotations.Nullable;

/**
 * The heuristic between two states of a graph, and when it is tested. Until a planner first asks,
 * no bound rests on it, and testing it on a large graph can wait.
 */
final class AuditedPairwiseHeuristic<S> {
  /** It is tested on so many edges even if no planner uses it. */
  private static final int EARLY_EDGES = 1 << 15;

  private final @Nullable PairwiseHeuristic<S> declared;
  private final ProblemGraph<S, ?> graph;
  private final EdgeTable edges;
  private final HeuristicAudit audit;
  private boolean auditsEarlyEdges;
  private boolean auditsAllEdges;

  AuditedPairwiseHeuristic(
      @Nullable PairwiseHeuristic<S> declared,
      ProblemGraph<S, ?> graph,
      EdgeTable edges,
      HeuristicAudit audit) {
    this.declared = declared;
    this.graph = graph;
    this.edges = edges;
    this.audit = audit;
    this.auditsEarlyEdges = declared != null;
  }

  void stopEarlyAudit() {
    auditsEarlyEdges = false;
  }

  double between(int from, int to) {
    if (declared == null) {
      return Math.max(0, graph.heuristic(from) - graph.heuristic(to));
    }
    if (auditsEarlyEdges) {
      beginAuditingAllEdges();
    }
    return askDomain(from, to);
  }

  void auditIfDue(int edge, int source, int target, double cost) {
    if ((auditsAllEdges || (auditsEarlyEdges && edge < EARLY_EDGES)) && audit.isClean()) {
      audit.checkPairwise(edge, askDomain(source, target), cost);
    }
  }

  private void beginAuditingAllEdges() {
    auditsEarlyEdges = false;
    auditsAllEdges = true;
    for (int edge = EARLY_EDGES; edge < edges.size() && audit.isClean(); edge++) {
      if (edges.target(edge) >= 0) {
        auditIfDue(edge, graph.source(edge), edges.target(edge), edges.cost(edge));
      }
    }
  }

  private double askDomain(int from, int to) {
    try {
      return Costs.clamped(
          requireNonNull(declared).between(graph.state(from), graph.state(to)),
          "the pairwise heuristic");
    } catch (Throwable e) {
      String pair = Blame.text(graph.state(from)) + " to " + Blame.text(graph.state(to));
      throw Blame.failed("estimating from " + pair, e);
    }
  }
}
