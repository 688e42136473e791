package dev.edgewise.engine.internal.search;

import dev.edgewise.spi.planner.Progress;
import dev.edgewise.spi.planner.SearchGraph;
import dev.edgewise.spi.planner.Strategy;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Weighted A* without re-expansions, repaired over a schedule of weights: ARA* (Likhachev, Gordon
 * and Thrun, 2003). With more than one thread, the edges of one state are evaluated in parallel.
 */
public final class StateSearch implements Strategy {
  private final Frontier frontier;
  private final StateExpander expander;

  public StateSearch(SearchGraph graph, Progress progress, WeightSchedule schedule) {
    frontier = new Frontier(graph, progress, schedule);
    expander = new StateExpander(graph, frontier);
  }

  /** The weight of the current iteration. */
  public double weight() {
    return frontier.weight();
  }

  @Override
  public int next() {
    if (expander.isBusy()) {
      int step = expander.advance();
      if (step != AGAIN) {
        return step;
      }
    }
    frontier.adjustWeight();
    if (!frontier.undercutsBest(frontier.open().minKey())) {
      return frontier.endIteration(new IntArrayList(0), 1) ? AGAIN : DONE;
    }
    expander.beginNext();
    // The step ends here, so that a limit on expansions stops every run at the same point.
    return AGAIN;
  }

  /** Results are taken from the graph when their turn comes. */
  @Override
  public void evaluated(int edge) {}
}
