package dev.edgewise.engine.internal.run;

import dev.edgewise.engine.internal.graph.Costs;
import dev.edgewise.engine.internal.graph.ProblemGraph;
import dev.edgewise.engine.internal.graph.Route;
import dev.edgewise.spi.planner.Progress;

/** Takes a strategy's reports to the scoreboard. Owned by the search's owner. */
final class Reporter<S, A> implements Progress {
  private final ProblemGraph<S, A> graph;
  private final Scoreboard<S, A> board;
  private final Notifier<S, A> notifier;
  private final Meter meter;
  private double bestCost = Double.POSITIVE_INFINITY;
  private double lowerBound;

  Reporter(ProblemGraph<S, A> graph, Scoreboard<S, A> board, Notifier<S, A> notifier, Meter meter) {
    this.graph = graph;
    this.board = board;
    this.notifier = notifier;
    this.meter = meter;
  }

  /** Whether the path is proved within {@code bound} of the optimum, but not yet optimal. */
  boolean isWithin(double bound) {
    return bestCost <= bound * lowerBound
        && Costs.below(lowerBound, bestCost)
        && board.get().findings().bound().isPresent();
  }

  @Override
  public void expanded(int state, double g) {
    meter.countExpansion();
  }

  @Override
  public void unusedEvaluations(long count) {
    meter.setUnused(count);
  }

  @Override
  public void offer(int[] edges) {
    if (Costs.below(graph.costOf(edges), bestCost)) {
      Route<S, A> route = graph.route(edges);
      bestCost = route.cost();
      board.update(findings -> findings.withBest(route));
    }
  }

  @Override
  public double bestCost() {
    return bestCost;
  }

  @Override
  public void raiseLowerBound(double bound) {
    if (bound > lowerBound) {
      lowerBound = bound;
      board.update(findings -> findings.withLowerBound(bound));
    }
  }

  @Override
  public void endIteration(double weight) {
    int before = board.get().findings().published().size();
    board.update(findings -> findings.withWeight(weight));
    board.publish();
    if (board.get().findings().published().size() > before) {
      notifier.catchUp();
    }
  }
}
