package dev.edgewise.baselines.internal;

import dev.edgewise.engine.internal.search.Frontier;
import dev.edgewise.engine.internal.search.OptimisticGraph;
import dev.edgewise.engine.internal.search.StateExpander;
import dev.edgewise.engine.internal.search.WeightSchedule;
import dev.edgewise.spi.planner.Progress;
import dev.edgewise.spi.planner.SearchGraph;
import java.util.BitSet;
import java.util.function.IntConsumer;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * One weighted A* search from scratch, on evaluations where there are any and on estimates
 * elsewhere. Results keep arriving while it runs, so it remembers the cost that it saw on each
 * edge. If the heuristic falls along an edge by more than that cost, the bound of weighted A* holds
 * only with re-expansions, and the search makes them before it ends.
 */
final class OptimisticSearch extends OptimisticGraph implements Progress {
  private final Progress overall;
  private final IntConsumer onDiscovery;
  private final DoubleArrayList seenCosts;
  private final BitSet seen = new BitSet();
  private final Frontier frontier;
  private final StateExpander expander;
  private boolean isHeuristicConsistent = true;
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
    this.frontier = new Frontier(this, this, WeightSchedule.once(weight));
    this.expander = new StateExpander(this, frontier);
  }

  /** Expands one state. True once the search is over. */
  boolean step() {
    if (!isHeuristicConsistent && cost < Double.POSITIVE_INFINITY && !hasWork()) {
      frontier.reopen();
    }
    if (!hasWork()) {
      frontier.endIteration(new IntArrayList(0), 1);
      return true;
    }
    expander.beginNext();
    expander.advance();
    return false;
  }

  /** The path found, if {@link #bestCost()} is finite. */
  int[] path() {
    return path;
  }

  @Override
  public double cost(int edge) {
    if (!seen.get(edge)) {
      seen.set(edge);
      while (seenCosts.size() <= edge) {
        seenCosts.add(0);
      }
      seenCosts.set(edge, super.cost(edge));
      isHeuristicConsistent &= isConsistent(this, source(edge), edge);
    }
    return seenCosts.get(edge);
  }

  @Override
  public int target(int edge) {
    onDiscovery.accept(edge);
    return super.target(edge);
  }

  @Override
  public void expanded(int state, double g) {
    overall.expanded(state, g);
  }

  @Override
  public void offer(int[] edges) {
    double offered = 0;
    for (int edge : edges) {
      offered += seenCosts.get(edge);
    }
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

  private boolean hasWork() {
    return frontier.undercutsBest(frontier.open().minKey());
  }
}
