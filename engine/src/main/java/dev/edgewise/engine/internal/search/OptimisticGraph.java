package dev.edgewise.engine.internal.search;

import dev.edgewise.engine.internal.graph.Costs;
import dev.edgewise.engine.internal.graph.ForwardingGraph;
import dev.edgewise.spi.planner.SearchGraph;

/** A graph in which every edge counts as evaluated: its estimate stands in until it is. */
public class OptimisticGraph extends ForwardingGraph {

  public OptimisticGraph(SearchGraph graph) {
    super(graph);
  }

  /** Whether the heuristic falls along an edge by no more than the edge is believed to cost. */
  public static boolean isConsistent(SearchGraph graph, int source, int edge) {
    int target = graph.optimisticTarget(edge);
    return target < 0
        || !Costs.below(
            graph.optimisticCost(edge) + graph.heuristic(target), graph.heuristic(source));
  }

  @Override
  public void evaluateCheapEdges(int state) {}

  @Override
  public boolean isEvaluated(int edge) {
    return true;
  }

  @Override
  public double cost(int edge) {
    return optimisticCost(edge);
  }

  @Override
  public int target(int edge) {
    return optimisticTarget(edge);
  }
}
