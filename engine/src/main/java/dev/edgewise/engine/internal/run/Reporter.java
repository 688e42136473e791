package dev.edgewise.engine.internal.run;

import static java.util.Objects.requireNonNull;

import dev.edgewise.engine.internal.graph.Costs;
import dev.edgewise.engine.internal.graph.ProblemGraph;
import dev.edgewise.engine.internal.graph.Route;
import dev.edgewise.spi.planner.Progress;
import org.jspecify.annotations.Nullable;

/** Takes what a search finds to the scoreboard. Used by the search's owner alone. */
final class Reporter<S, A> {
  private final Scoreboard<S, A> board;
  private final Notifier<S, A> notifier;
  private final boolean smooths;

  /** The planners' best. They prune by it, so smoothing must not lower it. */
  private double plannedCost = Double.POSITIVE_INFINITY;

  private double shownCost = Double.POSITIVE_INFINITY;
  private double lowerBound;
  private @Nullable Route<S, A> rough;

  Reporter(Scoreboard<S, A> board, Notifier<S, A> notifier, boolean smooths) {
    this.board = board;
    this.notifier = notifier;
    this.smooths = smooths;
  }

  double bestCost() {
    return plannedCost;
  }

  /** Whether the path is proved within {@code bound} of the optimum, and the planner not done. */
  boolean isWithin(double bound) {
    return shownCost <= bound * lowerBound
        && Costs.below(lowerBound, plannedCost)
        && board.get().findings().bound().isPresent();
  }

  boolean hasRoughPath() {
    return rough != null;
  }

  Route<S, A> takeRoughPath() {
    Route<S, A> path = requireNonNull(rough);
    rough = null;
    return path;
  }

  void offerSmoothed(Route<S, A> route) {
    show(route);
  }

  /** Names the graph of which bounds speak from now on. Those of the last one lapse. */
  void setScope(String description, boolean sampled) {
    if (sampled) {
      lowerBound = 0;
    }
    board.update(findings -> findings.withScope(new Findings.Scope(description, sampled)));
  }

  void distrust(String warning) {
    if (board.get().findings().trusted()) {
      board.update(findings -> findings.distrusted(warning));
      Log.warn(warning, null);
    }
  }

  /** Tells the listener of the best path, if that is new. */
  void publish() {
    int before = board.get().findings().published().size();
    board.publish();
    if (board.get().findings().published().size() > before) {
      notifier.catchUp();
    }
  }

  /** Where a strategy on this graph reports. */
  Progress on(ProblemGraph<S, A> graph, Direction<S, A> direction) {
    Meter meter = board.meter();
    long unusedBefore = meter.unused();
    return new Progress() {
      @Override
      public void expanded(int state, double g) {
        meter.countExpansion();
      }

      @Override
      public void unusedEvaluations(long count) {
        meter.setUnused(unusedBefore + count);
      }

      @Override
      public void offer(int[] edges) {
        if (Costs.below(graph.costOf(edges), plannedCost)) {
          Route<S, A> route = direction.forwards(graph.route(edges));
          plannedCost = route.cost();
          rough = smooths ? route : null;
          show(route);
        }
      }

      @Override
      public double bestCost() {
        return plannedCost;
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
        board.update(findings -> findings.withWeight(weight));
        publish();
      }
    };
  }

  private void show(Route<S, A> route) {
    if (Costs.below(route.cost(), shownCost)) {
      shownCost = route.cost();
      board.update(findings -> findings.withBest(route));
    }
  }
}
