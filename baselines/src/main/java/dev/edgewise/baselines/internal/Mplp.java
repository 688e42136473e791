package dev.edgewise.baselines.internal;

import dev.edgewise.engine.internal.graph.Costs;
import dev.edgewise.spi.planner.Progress;
import dev.edgewise.spi.planner.SearchGraph;
import dev.edgewise.spi.planner.Strategy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * MPLP (Mukherjee, Aine and Likhachev, 2022). Weighted A* runs again and again on estimates, while
 * workers evaluate every edge that it discovers: those on a path that it found first, the others in
 * order of discovery. A path is returned once it is evaluated whole and costs no more than the
 * dearest path that a search has seen, which is within w of the optimum.
 *
 * <p>The original searches without pause on a thread of its own. Here the owner searches in slices
 * between handing out edges, and starts again only once the last path has proved worse than it
 * looked; until then another search would find nothing cheaper.
 */
final class Mplp implements Strategy {
  private static final int EXPANSIONS_PER_SLICE = 512;

  private final SearchGraph graph;
  private final Progress progress;
  private final double weight;
  private final DoubleArrayList seenCosts = new DoubleArrayList();
  private final BitSet discovered = new BitSet();
  private final EdgeQueue onPaths = new EdgeQueue();
  private final EdgeQueue others = new EdgeQueue();

  /** The paths found that are neither blocked nor evaluated whole. */
  private final List<int[]> monitored = new ArrayList<>();

  private final BitSet onMonitoredPath = new BitSet();
  private @Nullable OptimisticSearch search;
  private int @Nullable [] latest;
  private double latestCost;
  private double acceptableCost;
  private boolean pathsChanged;
  private int stepsInSlice;

  Mplp(SearchGraph graph, Progress progress, double weight) {
    this.graph = graph;
    this.progress = progress;
    this.weight = weight;
  }

  @Override
  public int next() {
    if (pathsChanged) {
      monitorPaths();
    }
    if (!Costs.below(acceptableCost, progress.bestCost())) {
      progress.endIteration(weight);
      return DONE;
    }
    if (latest == null && stepsInSlice < EXPANSIONS_PER_SLICE) {
      searchOn();
      return AGAIN;
    }
    stepsInSlice = 0;
    int edge = onPaths.poll();
    edge = edge >= 0 ? edge : others.poll();
    return edge >= 0 ? edge : latest == null ? AGAIN : WAIT;
  }

  @Override
  public void evaluated(int edge) {
    pathsChanged |= onMonitoredPath.get(edge);
  }

  /** One expansion a step, so that the engine's limits hold exactly. */
  private void searchOn() {
    if (search == null) {
      search = new OptimisticSearch(graph, progress, weight, seenCosts, this::discover);
    }
    stepsInSlice++;
    if (search.step()) {
      adopt(search.path(), search.bestCost());
      search = null;
    }
  }

  private void discover(int edge) {
    if (!discovered.get(edge)) {
      discovered.set(edge);
      if (graph.optimisticTarget(edge) >= 0) {
        others.add(edge);
      }
    }
  }

  /** With no path the cost is infinite, and then anything is acceptable: the search is over. */
  private void adopt(int[] path, double cost) {
    acceptableCost = Math.max(acceptableCost, cost);
    if (Double.isFinite(cost)) {
      latest = path;
      latestCost = cost;
      monitored.add(path);
      for (int edge : path) {
        onMonitoredPath.set(edge);
        onPaths.add(edge);
      }
      pathsChanged = true;
    }
  }

  private void monitorPaths() {
    pathsChanged = false;
    monitored.removeIf(this::settle);
    // A settled path leaves nothing to wait for, even if it is worse by no more than rounding.
    if (latest != null
        && (!monitored.contains(latest) || Costs.below(latestCost, costOf(latest)))) {
      latest = null;
    }
  }

  /** Offers a path that is evaluated whole. True if it needs no more watching. */
  private boolean settle(int[] path) {
    if (Double.isInfinite(costOf(path))) {
      return true;
    }
    boolean whole = Arrays.stream(path).allMatch(graph::isEvaluated);
    if (whole) {
      progress.offer(path);
    }
    return whole;
  }

  /** Infinite if the path is blocked, or an edge turned out to lead elsewhere. */
  private double costOf(int[] path) {
    int at = SearchGraph.START;
    double cost = 0;
    for (int edge : path) {
      if (graph.source(edge) != at) {
        return Double.POSITIVE_INFINITY;
      }
      at = graph.optimisticTarget(edge);
      cost += graph.optimisticCost(edge);
    }
    return at >= 0 && graph.isGoal(at) ? cost : Double.POSITIVE_INFINITY;
  }

  /** First in, first out, skipping the edges that were asked for meanwhile. */
  private final class EdgeQueue {
    private final IntArrayList edges = new IntArrayList();
    private int head;

    void add(int edge) {
      if (isWanted(edge)) {
        edges.add(edge);
      }
    }

    /** Negative if there is none. */
    int poll() {
      while (head < edges.size()) {
        int edge = edges.get(head++);
        if (isWanted(edge)) {
          return edge;
        }
      }
      return -1;
    }

    private boolean isWanted(int edge) {
      return !graph.isEvaluated(edge) && !graph.isPending(edge);
    }
  }
}
