package dev.edgewise.engine.internal.search;

import dev.edgewise.engine.internal.graph.Costs;
import dev.edgewise.engine.internal.graph.DoubleColumn;
import dev.edgewise.engine.internal.graph.IntColumn;
import dev.edgewise.engine.internal.graph.ProblemGraph;
import dev.edgewise.spi.planner.Progress;
import dev.edgewise.spi.planner.SearchGraph;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** The cheapest known way to each state: its cost g, and the edge that it arrives by. */
public final class SearchTree {
  private static final int NONE = -1;

  private final SearchGraph graph;
  private final Progress progress;
  private final DoubleColumn costs = new DoubleColumn(Double.POSITIVE_INFINITY);
  private final IntColumn parents = new IntColumn(NONE);
  private int bestGoal = NONE;
  private double replacedG;

  public SearchTree(SearchGraph graph, Progress progress) {
    this.graph = graph;
    this.progress = progress;
    costs.growTo(SearchGraph.START);
    costs.set(SearchGraph.START, 0);
    if (graph.isGoal(SearchGraph.START)) {
      bestGoal = SearchGraph.START;
      offerBestPath();
    }
  }

  /** The cost of reaching a state that has been reached. */
  public double g(int state) {
    return costs.get(state);
  }

  /**
   * Follows an evaluated edge whose source was reached at {@code sourceG}. A cheaper way to a goal
   * is offered at once.
   *
   * @return the target if it got cheaper and a path may go on from it; otherwise negative
   */
  public int relax(int edge, double sourceG) {
    int target = graph.target(edge);
    if (target < 0) {
      return NONE;
    }
    costs.growTo(target);
    double g = sourceG + graph.cost(edge);
    if (!Costs.below(g, costs.get(target))) {
      return NONE;
    }
    parents.growTo(target);
    replacedG = costs.get(target);
    costs.set(target, g);
    parents.set(target, edge);
    if (!graph.isGoal(target)) {
      return graph.heuristic(target) < Double.POSITIVE_INFINITY ? target : NONE;
    }
    if (bestGoal == NONE || g <= g(bestGoal)) {
      bestGoal = target;
      offerBestPath();
    }
    return NONE;
  }

  /** The g that the state which last got cheaper had before. */
  double replacedG() {
    return replacedG;
  }

  /**
   * The first edge from {@code from} up to {@code end} that may be worth {@linkplain #relax
   * following}. Most are not, and the engine's own graph can pass over them in one quick loop.
   */
  int skipUseless(int from, int end, double sourceG) {
    return graph instanceof ProblemGraph<?, ?> own
        ? own.skipUseless(from, end, sourceG, costs)
        : from;
  }

  /** Offers the best goal's path again: states on it may since have found cheaper parents. */
  public void offerBestPath() {
    if (bestGoal != NONE) {
      IntArrayList path = new IntArrayList();
      for (int at = bestGoal; at != SearchGraph.START; at = graph.source(parents.get(at))) {
        path.add(parents.get(at));
      }
      progress.offer(path.reverseThis().toArray());
    }
  }
}
