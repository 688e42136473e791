package dev.edgewise.engine.internal.loop;

import static java.util.Objects.requireNonNull;

import dev.edgewise.api.ActionSet;
import dev.edgewise.api.PluginException;
import dev.edgewise.api.Problem;
import dev.edgewise.engine.internal.evaluation.CachingDispatcher;
import dev.edgewise.engine.internal.evaluation.Evaluation;
import dev.edgewise.engine.internal.evaluation.Request;
import dev.edgewise.engine.internal.graph.Costs;
import dev.edgewise.engine.internal.graph.ProblemGraph;
import dev.edgewise.spi.planner.Planner;
import dev.edgewise.spi.planner.SearchGraph;
import dev.edgewise.spi.planner.Strategy;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A planner's strategy on one graph. */
final class PlanningStage<S, A> implements Stage<S, A> {
  private final Job<S, A> job;
  private final ActionSet<S, A> actions;
  private final Problem<S, A> searched;
  private final boolean isBackward;
  private final int graphNumber;
  private final boolean remembersAsked;
  private final ProblemGraph<S, A> graph;
  private final OutcomeRecorder<S, A> recorder;
  private final PlannerProgress<S, A> progress;
  private final Incumbent<S, A> incumbent;
  private @Nullable Strategy strategy;
  private final BitSet asked = new BitSet();
  private final BitSet goalLinks = new BitSet();
  private boolean isDone;

  /**
   * Makes the graph. The strategy begins later, so that an initial path can go first.
   *
   * @param actions the graph's edges
   * @param graphNumber which of a refiner's graphs this is, from 1; 0 without a refiner
   */
  PlanningStage(
      SearchContext<S, A> context,
      ActionSet<S, A> actions,
      SearchDirection<S, A> direction,
      Incumbent<S, A> incumbent,
      int graphNumber) {
    Planner planner = context.job().planner();
    CachingDispatcher<S, A> cache = context.cache();
    this.job = context.job();
    this.actions = actions;
    this.searched = direction.searched(actions, context.reporter());
    this.isBackward = direction.isBackward();
    this.incumbent = incumbent;
    this.graphNumber = graphNumber;
    this.remembersAsked = cache != null;
    this.graph = new ProblemGraph<>(searched, context.reporter(), this::evaluateCheapEdges);
    // A lazy planner would otherwise have to find each blocked edge again. A serial search asks the
    // cache edge by edge instead, so that it meets states, and breaks ties, in its own order.
    if (cache != null && graphNumber > 1 && (planner.isParallel() || planner.needsEstimates())) {
      graph.inherit(edge -> cache.outcomeOf(edge, isBackward));
    }
    if (!planner.isParallel() || !planner.usesPairwiseHeuristic()) {
      graph.ignorePairwiseHeuristic();
    }
    this.recorder = new OutcomeRecorder<>(context, graph, searched.cost());
    this.progress = new PlannerProgress<>(context, graph, direction, incumbent);
    if (isBackward) {
      graph.reached().stopTracking();
    }
    List<S> goals = direction.goals();
    if (goals.size() > 1) {
      int first = GoalLinks.record(graph, goals);
      goalLinks.set(first, first + goals.size() - 1);
    }
  }

  void begin() {
    if (job.planner().inheritsBestCost()) {
      progress.inheritBestCost();
    }
    double heuristic = graph.heuristic(SearchGraph.START);
    if (graphNumber == 0 && incumbent.hasPath() && Double.isFinite(heuristic)) {
      // So that the initial path comes with a bound.
      progress.raiseLowerBound(heuristic);
    }
    strategy = job.planner().begin(graph, progress, job.evaluationsAtOnce());
  }

  ActionSet<S, A> actions() {
    return actions;
  }

  int graphNumber() {
    return graphNumber;
  }

  boolean hasBegun() {
    return strategy != null;
  }

  boolean rulesOutAnyPath() {
    return Double.isInfinite(progress.lowerBound());
  }

  ProblemGraph<S, A> graph() {
    return graph;
  }

  boolean isDone() {
    return isDone;
  }

  /** Whether the planner has yet to prove its path the cheapest in this graph. */
  boolean lacksProof() {
    return Costs.below(progress.lowerBound(), incumbent.plannedCost());
  }

  /** No graph can beat a path that costs what the heuristic says. */
  boolean canBeBeaten() {
    return Costs.below(graph.heuristic(SearchGraph.START), incumbent.plannedCost());
  }

  @Override
  public int next() {
    int step = requireNonNull(strategy).next();
    if (step < 0) {
      if (step < Strategy.DONE) {
        throw new PluginException("the planner asked for edge " + step + ", which is no edge");
      }
      isDone = step == Strategy.DONE;
      progress.countUnused(false);
    } else if (goalLinks.get(step)) {
      // A planner that restarts asks again for what is known.
      strategy.evaluated(step);
      return Strategy.AGAIN;
    }
    return step;
  }

  @Override
  public Request<S, A> request(int edge) {
    graph.markPending(edge);
    int source = graph.source(edge);
    boolean isRepeat = remembersAsked && asked.get(edge);
    if (remembersAsked) {
      asked.set(edge);
    }
    return new Request<>(
        graph.state(source),
        graph.action(edge),
        searched.cost(),
        new Request.Origin(
            edge,
            edge - graph.firstEdge(source),
            graphNumber,
            isBackward,
            graph.isCheap(edge),
            progress.countUnused(true),
            isRepeat));
  }

  /** Takes in an evaluation, also one that was still under way when the strategy finished. */
  @Override
  public void apply(Evaluation<S, A> evaluation) {
    int edge = requireNonNull(evaluation.request().origin()).edge();
    recorder.record(edge, evaluation);
    if (!isDone) {
      requireNonNull(strategy).evaluated(edge);
    }
  }

  private void evaluateCheapEdges(int state) {
    recorder.evaluateCheapEdges(state);
  }
}
