package dev.edgewise.engine.internal.graph;

import static java.util.Objects.requireNonNull;

import dev.edgewise.api.Outcome;
import dev.edgewise.api.Problem;

/** The cache of a graph's optimistic guesses. It stays empty unless the planner is lazy. */
final class Estimates<S, A> {
  private final Problem<S, A> problem;
  private final ProblemGraph<S, A> graph;
  private final EdgeTable table = new EdgeTable();

  Estimates(Problem<S, A> problem, ProblemGraph<S, A> graph) {
    this.problem = problem;
    this.graph = graph;
  }

  int size() {
    return table.size();
  }

  /** The table, with this edge in it. */
  EdgeTable including(int edge) {
    if (!has(edge)) {
      try {
        estimate(edge);
      } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
        throw Blame.failed("estimating " + graph.describe(edge), e);
      }
    }
    return table;
  }

  /** Whether an evaluation shows that the edge's estimate, if it has one, was not optimistic. */
  boolean isRefutedBy(int edge, int target, double cost) {
    return has(edge)
        && (table.target(edge) != target || HeuristicAudit.exceeds(table.cost(edge), cost));
  }

  private boolean has(int edge) {
    return edge < table.size() && table.target(edge) != EdgeTable.UNKNOWN;
  }

  private void estimate(int edge) {
    int source = graph.source(edge);
    table.add(source, Math.max(0, edge + 1 - table.size()));
    table.set(edge, EdgeTable.BLOCKED, Double.POSITIVE_INFINITY);
    S from = graph.state(source);
    A action = graph.action(edge);
    Outcome<S> guess = problem.estimator().orElseThrow().estimate(from, action);
    if (requireNonNull(guess, "the estimate is null") instanceof Outcome.Reached<S> reached) {
      double cost =
          Costs.clamped(
              problem.cost().estimate(from, action, reached.state(), reached.cost()),
              "the estimator");
      if (cost < Double.POSITIVE_INFINITY) {
        int target = graph.intern(reached.state());
        // A consistent heuristic is an estimate too, and so stays consistent on these costs.
        double drop = graph.heuristic(source) - graph.heuristic(target);
        table.set(edge, target, drop > cost ? drop : cost);
      }
    }
  }
}
