package dev.edgewise.baselines.internal;

import dev.edgewise.engine.internal.graph.ForwardingGraph;
import dev.edgewise.engine.internal.search.StateSearch;
import dev.edgewise.engine.internal.search.WeightSchedule;
import dev.edgewise.spi.planner.Progress;
import dev.edgewise.spi.planner.SearchGraph;
import dev.edgewise.spi.planner.Strategy;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;

/**
 * One weighted A* search from scratch, on evaluations where there are any and on estimates
 * elsewhere. Results keep arriving while it runs, so it remembers the cost that it saw on each
 * edge.
 */
final class OptimisticSearch extends ForwardingGraph implements Progress {
  private final Progress overall;
  private final IntConsumer onDiscovery;
  private final DoubleArrayList seenCosts;
  private final StateSearch search;
  private int[] path = new int[0];
  private double cost = Double.POSITIVE_INFINITY;

  /**
   * Begins the search.
   *
   * @param seenCosts room to work in, which one search hands on to the next
   * @param onDiscovery told of each edge that the search follows
   */
  OptimisticSearch(
      SearchGraph graph,
      Progress overall,
      double weight,
      DoubleArrayList seenCosts,
      IntConsumer onDiscovery) {
    super(graph);
    this.overall = overall;
    this.seenCosts = seenCosts;
    this.onDiscovery = onDiscovery;
    this.search = new StateSearch(this, this, WeightSchedule.once(weight));
  }

  /** Expands one state. True once the search is over. */
  boolean step() {
    return search.next() == Strategy.DONE;
  }

  /** The path found, if {@link #bestCost()} is finite. */
  int[] path() {
    return path;
  }

  @Override
  public void evaluateCheapEdges(int state) {}

  @Override
  public boolean isEvaluated(int edge) {
    return true;
  }

  @Override
  public double cost(int edge) {
    while (seenCosts.size() <= edge) {
      seenCosts.add(0);
    }
    seenCosts.set(edge, optimisticCost(edge));
    return seenCosts.get(edge);
  }

  @Override
  public int target(int edge) {
    onDiscovery.accept(edge);
    return optimisticTarget(edge);
  }

  @Override
  public void expanded(int state, double g) {
    overall.expanded(state, g);
  }

  @Override
  public void offer(int[] edges) {
    double offered = Arrays.stream(edges).mapToDouble(seenCosts::get).sum();
    if (offered < cost) {
      cost = offered;
      path = edges;
    }
  }

  @Override
  public double bestCost() {
    return cost;
  }

  /** True costs are never below those that the search saw, so its bounds hold for them too. */
  @Override
  public void raiseLowerBound(double lowerBound) {
    overall.raiseLowerBound(lowerBound);
  }

  @Override
  public void endIteration(double weight) {}
}
