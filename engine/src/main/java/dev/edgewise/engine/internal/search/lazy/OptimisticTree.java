package dev.edgewise.engine.internal.search.lazy;

import dev.edgewise.engine.internal.graph.Costs;
import dev.edgewise.engine.internal.search.OptimisticGraph;
import dev.edgewise.spi.planner.SearchGraph;
import java.util.BitSet;
import org.eclipse.collections.impl.list.mutable.primitive.BooleanArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * The cheapest known ways to each state, twice over: on estimates, and on evaluated edges alone.
 *
 * <p>The optimistic g is never above the real one. When an edge turns out blocked or dearer, only
 * the states whose g rested on it are {@linkplain #revise cut}; each falls back on its real g, or
 * on its best other edge in. A state whose two values agree is <em>confirmed</em>. No later result
 * can cut it, so neither a repair nor a walk along a path need go past one.
 */
final class OptimisticTree {
  static final int NONE = -1;

  /** Told of each state whose g changed, and that must be expanded again. */
  interface Watcher {
    void lowered(int state);

    void raised(int state);
  }

  private final SearchGraph graph;
  private final Watcher watcher;
  private final DoubleArrayList costs = new DoubleArrayList();
  private final IntArrayList parents = new IntArrayList();
  private final DoubleArrayList realCosts = new DoubleArrayList();
  private final IntArrayList realParents = new IntArrayList();
  private final InEdges inEdges = new InEdges();
  private final BitSet everExpanded = new BitSet();
  private final BooleanArrayList isFallen = new BooleanArrayList();
  private boolean isHeuristicConsistent = true;

  OptimisticTree(SearchGraph graph, Watcher watcher) {
    this.graph = graph;
    this.watcher = watcher;
    makeRoomFor(SearchGraph.START);
    costs.set(SearchGraph.START, 0);
    realCosts.set(SearchGraph.START, 0);
  }

  double g(int state) {
    return costs.get(state);
  }

  boolean isConfirmed(int state) {
    return realCosts.get(state) <= costs.get(state);
  }

  /** Whether the heuristic has fallen by no more than the estimate along every edge so far. */
  boolean isHeuristicConsistent() {
    return isHeuristicConsistent;
  }

  /** Follows all edges of a state, as far as they are known or estimated. True the first time. */
  boolean expand(int state) {
    boolean isFirst = !everExpanded.get(state);
    everExpanded.set(state);
    int first = graph.firstEdge(state);
    for (int edge = first, end = first + graph.degree(state); edge < end; edge++) {
      if (isFirst) {
        link(edge, graph.optimisticTarget(edge));
        isHeuristicConsistent &= OptimisticGraph.isConsistent(graph, state, edge);
      }
      relax(edge, g(state));
    }
    return isFirst;
  }

  /** Takes in the outcome of an edge. True if any state's g rose. */
  boolean revise(int edge) {
    int assumed = inEdges.head(edge);
    int actual = graph.target(edge);
    double sourceG = g(graph.source(edge));
    if (actual != assumed) {
      inEdges.unlink(edge);
      link(edge, actual);
    }
    boolean worse =
        assumed >= 0
            && parents.get(assumed) == edge
            && !isConfirmed(assumed)
            && (actual != assumed || Costs.below(g(assumed), sourceG + graph.cost(edge)));
    if (worse) {
      cut(assumed);
    }
    // It is better than assumed only if the estimate was wrong.
    relax(edge, sourceG);
    return worse;
  }

  /**
   * Confirms as much of the way to a state as is evaluated, and gives the edges on it that are not,
   * in order from the start.
   */
  IntArrayList confirm(int state) {
    IntArrayList way = new IntArrayList();
    for (int at = state; !isConfirmed(at); at = graph.source(parents.get(at))) {
      way.add(parents.get(at));
    }
    IntArrayList unevaluated = new IntArrayList();
    for (int index = way.size() - 1; index >= 0; index--) {
      int edge = way.get(index);
      if (!graph.isEvaluated(edge)) {
        unevaluated.add(edge);
      } else if (unevaluated.isEmpty()) {
        confirmBy(edge);
      }
    }
    return unevaluated;
  }

  /** The evaluated edges from the start to a confirmed state. */
  int[] realPathTo(int state) {
    IntArrayList path = new IntArrayList();
    for (int at = state; at != SearchGraph.START; at = graph.source(realParents.get(at))) {
      path.add(realParents.get(at));
    }
    return path.reverseThis().toArray();
  }

  private void confirmBy(int edge) {
    int target = graph.target(edge);
    double real = realCosts.get(graph.source(edge)) + graph.cost(edge);
    if (real < realCosts.get(target)) {
      realCosts.set(target, real);
      realParents.set(target, edge);
    }
    boolean lowered = Costs.below(realCosts.get(target), g(target));
    fallBack(target);
    if (lowered) {
      watcher.lowered(target);
    }
  }

  private void relax(int edge, double sourceG) {
    int target = inEdges.head(edge);
    if (target >= 0 && lower(target, edge, sourceG)) {
      watcher.lowered(target);
    }
  }

  private boolean lower(int target, int edge, double sourceG) {
    double g = sourceG + graph.optimisticCost(edge);
    boolean cheaper = Costs.below(g, g(target));
    if (cheaper) {
      costs.set(target, g);
      parents.set(target, edge);
    }
    return cheaper;
  }

  private void cut(int root) {
    IntArrayList fallen = IntArrayList.newListWith(root);
    fallBack(root);
    for (int index = 0; index < fallen.size(); index++) {
      int state = fallen.get(index);
      int first = everExpanded.get(state) ? graph.firstEdge(state) : 0;
      int end = everExpanded.get(state) ? first + graph.degree(state) : 0;
      for (int edge = first; edge < end; edge++) {
        int child = inEdges.head(edge);
        if (child >= 0 && parents.get(child) == edge && !isConfirmed(child)) {
          fallBack(child);
          fallen.add(child);
        }
      }
    }
    // Only states that stand may be parents; the fallen reach each other when they are expanded.
    mark(fallen, true);
    for (int index = 0; index < fallen.size(); index++) {
      int state = fallen.get(index);
      for (int edge = inEdges.first(state); edge != NONE; edge = inEdges.next(edge)) {
        if (!isFallen.get(graph.source(edge))) {
          lower(state, edge, g(graph.source(edge)));
        }
      }
      watcher.raised(state);
    }
    mark(fallen, false);
  }

  private void mark(IntArrayList states, boolean fallen) {
    for (int index = 0; index < states.size(); index++) {
      isFallen.set(states.get(index), fallen);
    }
  }

  private void fallBack(int state) {
    costs.set(state, realCosts.get(state));
    parents.set(state, realParents.get(state));
  }

  private void link(int edge, int target) {
    makeRoomFor(target);
    inEdges.link(edge, target);
  }

  private void makeRoomFor(int state) {
    while (costs.size() <= state) {
      costs.add(Double.POSITIVE_INFINITY);
      parents.add(NONE);
      realCosts.add(Double.POSITIVE_INFINITY);
      realParents.add(NONE);
      isFallen.add(false);
    }
  }
}
