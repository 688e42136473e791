package dev.edgewise.engine.internal.graph;

import dev.edgewise.api.PluginException;
import dev.edgewise.spi.planner.SearchGraph;
import java.util.BitSet;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Tells a graph that has no path from one whose paths cost more than a double can hold.
 *
 * <p>To a planner, a state whose cost overflows is one that it has not reached. That is harmless if
 * it finds a path, which is cheaper than any through that state. If it finds none, this check walks
 * what it could have reached, with no regard to costs.
 */
final class OverflowCheck {
  private OverflowCheck() {}

  /** Throws if known edges lead to a goal, or to a state with an edge that is not known. */
  static void run(ProblemGraph<?, ?> graph) {
    BitSet met = new BitSet();
    IntArrayList queue = IntArrayList.newListWith(SearchGraph.START);
    met.set(SearchGraph.START);
    for (int index = 0; index < queue.size(); index++) {
      int state = queue.get(index);
      if (Double.isInfinite(graph.heuristic(state))) {
        continue;
      }
      if (graph.isGoal(state) || !graph.knowsAllEdgesOf(state)) {
        throw new PluginException(
            "the cost of a path through %s overflows a double; use smaller costs, and block the edges that must not be taken"
                .formatted(Blame.text(graph.state(state))));
      }
      int first = graph.firstEdge(state);
      for (int edge = first; edge < first + graph.degree(state); edge++) {
        int target = graph.optimisticTarget(edge);
        if (target >= 0 && !met.get(target)) {
          met.set(target);
          queue.add(target);
        }
      }
    }
  }
}
