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

  long bytes() {
    return table.bytes();
  }

  /** The table, with this edge in it. */
  EdgeTable including(int edge) {
    if (!has(edge)) {
      try {
        estimate(edge);
      } catch (Throwable e) {
        throw Blame.failed("estimating " + graph.describe(edge), e);
      }
    }
    return table;
  }

  boolean has(int edge) {
    return edge < table.size() && table.target(edge) != EdgeTable.UNKNOWN;
  }

  private void estimate(int edge) {
    table.growTo(edge + 1);
    S from = graph.state(graph.source(edge));
    A action = graph.action(edge);
    Outcome<S> guess = problem.estimator().orElseThrow().estimate(from, action);
    if (requireNonNull(guess, "the estimate is null") instanceof Outcome.Reached<S> reached) {
      double cost =
          Costs.clamped(
              problem.cost().estimate(from, action, reached.state(), reached.cost()),
              "the estimator");
      if (cost < Double.POSITIVE_INFINITY) {
        graph.noteSize(cost);
        table.set(edge, graph.intern(reached.state()), cost);
        return;
      }
    }
    table.mark(edge, EdgeTable.BLOCKED);
  }
}
