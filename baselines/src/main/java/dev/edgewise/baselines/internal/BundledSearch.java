package dev.edgewise.baselines.internal;

import dev.edgewise.engine.internal.search.Expansion;
import dev.edgewise.engine.internal.search.Frontier;
import dev.edgewise.engine.internal.search.IndependenceGate;
import dev.edgewise.engine.internal.search.OpenList;
import dev.edgewise.spi.planner.Progress;
import dev.edgewise.spi.planner.SearchGraph;
import dev.edgewise.spi.planner.Strategy;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntPredicate;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.eclipse.collections.impl.stack.mutable.primitive.IntArrayStack;

/**
 * GePA*SE (Mukherjee and Likhachev, 2023). The worker that expands a state evaluates a bundle of
 * its edges, one after the other; the rest stay in OPEN and go to any worker. If the bundle is all
 * edges, this is PA*SE (Phillips, Likhachev and Koenig, 2014).
 *
 * <p>A bundle holds its worker by having its next edge served before anything in OPEN.
 */
final class BundledSearch implements Strategy {
  private final SearchGraph graph;
  private final Frontier frontier;
  private final OpenList open;
  private final IndependenceGate gate;
  private final double epsilon;
  private final IntPredicate isBundled;
  private final IntObjectHashMap<Work> beingExpanded = new IntObjectHashMap<>();
  private final Deque<Work> bundlesToContinue = new ArrayDeque<>();

  BundledSearch(
      SearchGraph graph,
      Progress progress,
      int threads,
      IndependentPlanners.Settings settings,
      IntPredicate isBundled) {
    this.graph = graph;
    this.frontier = new Frontier(graph, progress, settings.weight().schedule());
    this.open = frontier.open();
    this.gate = new IndependenceGate(graph, frontier, threads);
    this.epsilon = settings.epsilon();
    this.isBundled = isBundled;
  }

  @Override
  public int next() {
    if (!frontier.undercutsBest(open.minKey()) && !frontier.undercutsBest(gate.minKey())) {
      frontier.endIteration(gate.states(), epsilon);
      return DONE;
    }
    Work bundle = bundlesToContinue.poll();
    if (bundle != null) {
      bundle.bundledEdge = bundle.together.pop();
      return bundle.bundledEdge;
    }
    if (open.isEmpty()) {
      return WAIT;
    }
    Work work = beingExpanded.get(open.peek());
    if (work != null) {
      int edge = work.apart.pop();
      leaveOpenIfAllTaken(work);
      return edge;
    }
    return switch (gate.admitHead(epsilon)) {
      case INDEPENDENT -> begin(open.peek());
      case SET_ASIDE -> AGAIN;
      case FULL -> WAIT;
    };
  }

  @Override
  public void evaluated(int edge) {
    Work work = beingExpanded.get(graph.source(edge));
    follow(work, edge);
    if (edge == work.bundledEdge && work.together.notEmpty()) {
      bundlesToContinue.add(work);
    }
    closeIfDone(work);
  }

  private int begin(int state) {
    Work work = new Work(new Expansion(graph, state, frontier.expand(state), open.minKey()));
    beingExpanded.put(state, work);
    IntArrayList edges = new IntArrayList();
    IntArrayList known = new IntArrayList();
    while (work.expansion.hasEdgesLeft()) {
      int edge = work.expansion.takeEdge();
      (graph.isEvaluated(edge) ? known : edges).add(edge);
    }
    for (int index = edges.size() - 1; index >= 0; index--) {
      (isBundled.test(edges.get(index)) ? work.together : work.apart).push(edges.get(index));
    }
    if (work.together.notEmpty()) {
      bundlesToContinue.add(work);
    }
    leaveOpenIfAllTaken(work);
    // Only now, as a successor may overtake the state in OPEN.
    known.each(edge -> follow(work, edge));
    closeIfDone(work);
    return AGAIN;
  }

  private void follow(Work work, int edge) {
    gate.requeued(frontier.relax(edge, work.expansion.g()));
    work.expansion.settle();
  }

  private void leaveOpenIfAllTaken(Work work) {
    if (work.apart.isEmpty()) {
      open.pop();
      gate.hold(work.expansion);
    }
  }

  private void closeIfDone(Work work) {
    if (work.expansion.isDone()) {
      beingExpanded.remove(work.expansion.state());
      gate.release(work.expansion);
    }
  }

  private static final class Work {
    final Expansion expansion;
    final IntArrayStack together = new IntArrayStack();
    final IntArrayStack apart = new IntArrayStack();
    int bundledEdge = -1;

    Work(Expansion expansion) {
      this.expansion = expansion;
    }
  }
}
