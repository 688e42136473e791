package dev.edgewise.engine.internal.run;

import dev.edgewise.api.ActionSet;
import dev.edgewise.api.Evaluator;
import dev.edgewise.api.Outcome;
import dev.edgewise.api.Problem;
import dev.edgewise.api.Refinement;
import dev.edgewise.api.Refiner;
import dev.edgewise.engine.internal.graph.Costs;
import dev.edgewise.engine.internal.graph.Edge;
import dev.edgewise.engine.internal.graph.ProblemGraph;
import dev.edgewise.spi.planner.SearchGraph;
import dev.edgewise.spi.planner.Strategy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The course of a search: a planner on one graph, then the smoothing of its path, then the same on
 * a finer graph, for problems that have those. Used by the search's owner alone.
 */
final class Course<S, A> {
  /** Smoothing begins at this share of the time budget, even if the planner has not finished. */
  private static final double SMOOTH_BY = 0.8;

  /** What the course needs of whoever runs the evaluations. */
  interface Services<S, A> {
    void evaluateCheapEdges(int state);

    /** Evaluates an edge of the caller's problem, here and now. */
    Outcome<S> evaluateForSmoothing(S state, A action);

    boolean hasEvaluationsUnderWay();
  }

  private final Job<S, A> job;
  private final Services<S, A> services;
  private final Reporter<S, A> reporter;
  private final Direction<S, A> direction;
  private final @Nullable Refinement<S, A> refinement;
  private final Problem<S, A> searched;
  private final Map<Edge<S, A>, Outcome<S>> evaluated = new HashMap<>();
  private ProblemGraph<S, A> graph;

  /** Null between graphs. */
  private @Nullable Strategy strategy;

  private @Nullable Polisher<S, A> polisher;
  private int graphNumber;
  private boolean growing;
  private boolean late;

  Course(Job<S, A> job, Scoreboard<S, A> board, Notifier<S, A> notifier, Services<S, A> services) {
    Problem<S, A> problem = job.problem();
    this.job = job;
    this.services = services;
    this.direction = new Direction<>(problem);
    this.reporter = new Reporter<>(board, notifier, problem.smoother().isPresent());
    Refinement<S, A> graphs = problem.refiner().map(Refiner::begin).orElse(null);
    this.refinement = graphs;
    this.searched =
        direction.searched(graphs == null ? problem.actionSet() : edgesOf(graphs, problem));
    this.graph = newGraph();
    growing = graphs != null;
    if (graphs == null) {
      begin();
    }
    if (graphs != null || problem.smoother().isPresent()) {
      reporter.setScope(
          graphs == null ? "the graph of its actions" : "no graph yet", graphs != null);
    }
  }

  /** The problem as the planner sees it, whose edges the workers evaluate. */
  Problem<S, A> searched() {
    return searched;
  }

  ProblemGraph<S, A> graph() {
    return graph;
  }

  AsyncCall.Address addressOf(int edge) {
    return new AsyncCall.Address(
        edge - graph.firstEdge(graph.source(edge)), graphNumber, direction.isBackward());
  }

  /** Whether the search may stop at the leg's bound: it is proved, and the path is smoothed. */
  boolean isGoodEnough(Leg<S, A> leg) {
    return reporter.isWithin(leg.bound) && polisher == null && !reporter.hasRoughPath();
  }

  /** Looks at the clock, which is too slow for every step. */
  void checkTime(Leg<S, A> leg) {
    late = reporter.hasRoughPath() && leg.hasUsed(SMOOTH_BY);
  }

  /** As {@link Strategy#next}. */
  int next(Leg<S, A> leg) {
    if (reporter.hasRoughPath()
        && polisher == null
        && (strategy == null || late || reporter.isWithin(leg.bound))) {
      polisher =
          new Polisher<>(
              job.problem(), job.problem().smoother().orElseThrow(), reporter.takeRoughPath());
    }
    if (polisher != null) {
      polish(polisher);
    } else if (strategy != null) {
      int step = strategy.next();
      if (step != Strategy.DONE) {
        return step;
      }
      strategy = null;
    } else if (refinement != null && (growing || wantsFiner(refinement, leg))) {
      return refine(refinement);
    } else {
      return Strategy.DONE;
    }
    return Strategy.AGAIN;
  }

  void evaluated(int edge) {
    if (strategy != null) {
      strategy.evaluated(edge);
    }
  }

  private void polish(Polisher<S, A> current) {
    boolean more = current.step(services::evaluateForSmoothing);
    reporter.offerSmoothed(current.best());
    if (!more) {
      polisher = null;
      reporter.publish();
    }
  }

  private boolean wantsFiner(Refinement<S, A> graphs, Leg<S, A> leg) {
    boolean hasTimeToUse = leg.limits.time().isPresent() && leg.limits.bound().isEmpty();
    // No graph can beat a path that costs what the heuristic says.
    boolean canImprove = Costs.below(graph.heuristic(SearchGraph.START), reporter.bestCost());
    return graphs.hasFiner()
        && canImprove
        && (Double.isInfinite(reporter.bestCost()) || hasTimeToUse);
  }

  private int refine(Refinement<S, A> graphs) {
    // Their edges' numbers belong to the graph that is about to go.
    if (services.hasEvaluationsUnderWay()) {
      return Strategy.WAIT;
    }
    growing = !graphs.grow();
    if (!growing) {
      graphNumber++;
      graph.exportOutcomes(evaluated);
      graph = newGraph();
      reporter.setScope(graphs.describe(), true);
      begin();
    }
    return Strategy.AGAIN;
  }

  private ProblemGraph<S, A> newGraph() {
    ProblemGraph<S, A> fresh =
        new ProblemGraph<>(searched, reporter::distrust, services::evaluateCheapEdges);
    fresh.inherit(evaluated);
    if (!job.planner().isParallel() || !job.planner().usesPairwiseHeuristic()) {
      fresh.ignorePairwiseHeuristic();
    }
    return fresh;
  }

  private void begin() {
    strategy = job.planner().begin(graph, reporter.on(graph, direction), job.threads());
  }

  private static <S, A> ActionSet<S, A> edgesOf(Refinement<S, A> graphs, Problem<S, A> problem) {
    return new ActionSet<>() {
      @Override
      public List<A> actions(S state) {
        return graphs.actions(state);
      }

      @Override
      public Evaluator<S, A> openEvaluator() throws Exception {
        return problem.actionSet().openEvaluator();
      }
    };
  }
}
