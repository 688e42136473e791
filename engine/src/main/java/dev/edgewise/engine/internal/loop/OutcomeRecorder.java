package dev.edgewise.engine.internal.loop;

import dev.edgewise.api.CostFunction;
import dev.edgewise.api.Outcome;
import dev.edgewise.api.PluginException;
import dev.edgewise.engine.internal.evaluation.Evaluation;
import dev.edgewise.engine.internal.evaluation.InPlaceDispatcher;
import dev.edgewise.engine.internal.graph.ProblemGraph;
import dev.edgewise.spi.planner.SearchGraph;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Puts outcomes into a graph: those that come back, and those of cheap edges, a state's at once.
 */
final class OutcomeRecorder<S, A> {
  /** Edges that one step may evaluate in place. */
  private static final int MAX_BATCH = 64;

  private final SearchContext<S, A> context;
  private final ProblemGraph<S, A> graph;
  private final CostFunction<S, A> costs;
  private final boolean defersFailures;

  OutcomeRecorder(SearchContext<S, A> context, ProblemGraph<S, A> graph, CostFunction<S, A> costs) {
    this.context = context;
    this.graph = graph;
    this.costs = costs;
    this.defersFailures = context.job().planner().isSpeculative();
  }

  void record(int edge, Evaluation<S, A> evaluation) {
    try {
      graph.record(edge, evaluation.outcome());
    } catch (PluginException e) {
      defer(edge, e);
    }
  }

  /** Does the work of {@link SearchGraph#evaluateCheapEdges}. */
  void evaluateCheapEdges(int source) {
    InPlaceDispatcher<S, A> inPlace = context.inPlace();
    int first = graph.firstEdge(source);
    int count = graph.degree(source);
    Budget budget = context.budget().get();
    // Near a limit the edges go one by one, each with its own check.
    if (inPlace == null || count > MAX_BATCH || !allows(budget, count)) {
      return;
    }
    S state = graph.state(source);
    Batch<S> batch = graph.isLarge() ? new Batch<>(count) : null;
    for (int edge = first; edge < first + count && !budget.isStopped(); edge++) {
      if (graph.isUnknown(edge)) {
        if (!inPlace.accepts(graph.isCheap(edge))) {
          break;
        }
        evaluate(inPlace, edge, state, batch);
      }
    }
    if (batch != null) {
      record(batch);
    }
  }

  private boolean allows(Budget budget, int edges) {
    long states = (long) graph.stateCount() + context.underWay().getAsInt() + edges;
    return budget.limitPassedBy(context.counters().evaluations() + edges, states) == null;
  }

  private void evaluate(
      InPlaceDispatcher<S, A> inPlace, int edge, S state, @Nullable Batch<S> batch) {
    try {
      Outcome<S> outcome = inPlace.evaluateNow(state, graph.action(edge), costs);
      if (batch == null) {
        graph.record(edge, outcome);
      } else {
        batch.add(edge, outcome);
      }
    } catch (PluginException e) {
      defer(edge, e);
    }
  }

  private void record(Batch<S> batch) {
    graph.expect(batch.targets);
    for (int index = 0; index < batch.edges.size(); index++) {
      try {
        graph.record(batch.edges.get(index), batch.outcomes.get(index));
      } catch (PluginException e) {
        defer(batch.edges.get(index), e);
      }
    }
  }

  /** A speculative planner meets a failure only if it turns out to need the edge. */
  private void defer(int edge, PluginException failure) {
    if (!defersFailures || HeapGuard.isExhaustion(failure, graph.stateCount())) {
      throw failure;
    }
    graph.recordFailure(edge, failure);
  }

  /**
   * Outcomes between their evaluation and their recording. Made anew each time: the collector
   * charges more for storing into an old list than for a new one.
   */
  private static final class Batch<S> {
    final IntArrayList edges;
    final List<Outcome<S>> outcomes;
    final List<S> targets;

    Batch(int capacity) {
      edges = new IntArrayList(capacity);
      outcomes = new ArrayList<>(capacity);
      targets = new ArrayList<>(capacity);
    }

    void add(int edge, Outcome<S> outcome) {
      edges.add(edge);
      outcomes.add(outcome);
      if (outcome instanceof Outcome.Reached<S> reached) {
        targets.add(reached.state());
      }
    }
  }
}
