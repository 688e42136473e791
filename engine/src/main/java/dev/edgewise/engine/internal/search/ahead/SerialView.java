package dev.edgewise.engine.internal.search.ahead;

import dev.edgewise.engine.internal.graph.ForwardingGraph;
import dev.edgewise.spi.planner.Progress;
import dev.edgewise.spi.planner.SearchGraph;
import java.util.function.IntConsumer;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * The graph as a serial search would have met it. States are numbered as results arrive, which
 * depends on timing, and numbers break ties. So this view numbers them again, in the order in which
 * the serial search follows edges to them.
 */
final class SerialView extends ForwardingGraph implements Progress {
  private static final int UNMET = -1;

  private final Progress progress;
  private final IntConsumer onFollow;
  private final IntArrayList actual = IntArrayList.newListWith(START);
  private final IntArrayList serial = IntArrayList.newListWith(START);

  SerialView(SearchGraph graph, Progress progress, IntConsumer onFollow) {
    super(graph);
    this.progress = progress;
    this.onFollow = onFollow;
  }

  @Override
  public int target(int edge) {
    onFollow.accept(edge);
    int target = super.target(edge);
    if (target < 0) {
      return target;
    }
    while (serial.size() <= target) {
      serial.add(UNMET);
    }
    if (serial.get(target) == UNMET) {
      serial.set(target, actual.size());
      actual.add(target);
    }
    return serial.get(target);
  }

  @Override
  public int source(int edge) {
    return serial.get(super.source(edge));
  }

  @Override
  public int stateCount() {
    return actual.size();
  }

  @Override
  public boolean isGoal(int state) {
    return super.isGoal(actual.get(state));
  }

  @Override
  public double heuristic(int state) {
    return super.heuristic(actual.get(state));
  }

  @Override
  public double heuristic(int from, int to) {
    return super.heuristic(actual.get(from), actual.get(to));
  }

  @Override
  public int firstEdge(int state) {
    return super.firstEdge(actual.get(state));
  }

  @Override
  public int degree(int state) {
    return super.degree(actual.get(state));
  }

  @Override
  public void evaluateCheapEdges(int state) {
    super.evaluateCheapEdges(actual.get(state));
  }

  @Override
  public void expanded(int state, double g) {
    progress.expanded(actual.get(state), g);
  }

  @Override
  public void offer(int[] edges) {
    progress.offer(edges);
  }

  @Override
  public double bestCost() {
    return progress.bestCost();
  }

  @Override
  public void raiseLowerBound(double lowerBound) {
    progress.raiseLowerBound(lowerBound);
  }

  @Override
  public void endIteration(double weight) {
    progress.endIteration(weight);
  }
}
