package dev.edgewise.engine.internal.search.ahead;

import dev.edgewise.api.PluginException;
import dev.edgewise.engine.internal.graph.Costs;
import dev.edgewise.engine.internal.search.OpenList;
import dev.edgewise.spi.planner.SearchGraph;
import dev.edgewise.spi.planner.Strategy;
import java.util.BitSet;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * A tentative search that picks edges to evaluate early. It takes each result as it comes, corrects
 * its g-values freely, and proves nothing. It works only when asked, so with cheap edges it costs
 * nothing.
 */
final class Scout {
  private final SearchGraph graph;
  private final OpenList open = new OpenList();
  private final DoubleArrayList costs = DoubleArrayList.newListWith(0);

  /** The states whose edges have been looked at, so that late results can be followed. */
  private final BitSet visited = new BitSet();

  private double weight = 1;
  private double bestCost = Double.POSITIVE_INFINITY;

  Scout(SearchGraph graph) {
    this.graph = graph;
    enqueue(SearchGraph.START);
  }

  /** A step of a strategy, in the order of the serial search's weight. */
  int next(double serialWeight) {
    if (serialWeight != weight) {
      weight = serialWeight;
      IntArrayList states = new IntArrayList(open.size());
      open.drain(states::add);
      states.primitiveStream().forEach(this::enqueue);
    }
    if (open.isEmpty()) {
      return Strategy.WAIT;
    }
    int state = open.pop();
    if (!Costs.below(costs.get(state) + graph.heuristic(state), bestCost)) {
      return Strategy.AGAIN;
    }
    try {
      return visit(state);
    } catch (PluginException e) {
      // The serial search meets this failure itself, if it ever needs the state.
      return Strategy.AGAIN;
    }
  }

  void evaluated(int edge) {
    if (visited.get(graph.source(edge))) {
      follow(edge);
    }
  }

  private int visit(int state) {
    int first = graph.firstEdge(state);
    int wanted = Strategy.AGAIN;
    visited.set(state);
    for (int edge = first + graph.degree(state) - 1; edge >= first; edge--) {
      if (graph.isEvaluated(edge)) {
        follow(edge);
      } else if (!graph.isPending(edge)) {
        wanted = edge;
      }
    }
    if (wanted >= 0) {
      enqueue(state);
    }
    return wanted;
  }

  private void follow(int edge) {
    double g = costs.get(graph.source(edge)) + graph.cost(edge);
    // An edge that failed costs infinity too, and its target must not be asked for.
    if (g == Double.POSITIVE_INFINITY) {
      return;
    }
    int target = graph.target(edge);
    while (costs.size() <= target) {
      costs.add(Double.POSITIVE_INFINITY);
    }
    if (Costs.below(g, costs.get(target))) {
      costs.set(target, g);
      if (graph.isGoal(target)) {
        bestCost = Math.min(bestCost, g);
      } else {
        enqueue(target);
      }
    }
  }

  private void enqueue(int state) {
    double h = graph.heuristic(state);
    open.put(state, costs.get(state), weight, h);
  }
}
