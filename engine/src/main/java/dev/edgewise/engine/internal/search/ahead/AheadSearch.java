package dev.edgewise.engine.internal.search.ahead;

import dev.edgewise.engine.internal.search.StateSearch;
import dev.edgewise.engine.internal.search.WeightSchedule;
import dev.edgewise.spi.planner.Progress;
import dev.edgewise.spi.planner.SearchGraph;
import dev.edgewise.spi.planner.Strategy;
import java.util.BitSet;

/**
 * A serial ARA* decides everything, in its own order, and waits only for the edge that it needs
 * now. Meanwhile a {@link Scout} keeps the other workers on edges that it is likely to need soon.
 * An edge's outcome does not depend on when it is evaluated, so the scout can change how long the
 * search takes and nothing else.
 */
public final class AheadSearch implements Strategy {
  private final Progress progress;
  private final StateSearch serial;
  private final Scout scout;
  private final long maxUnused;

  /** The edges that the scout asked for and the serial search has not followed. */
  private final BitSet unused = new BitSet();

  private long unusedCount;

  /** Lets at most {@code maxUnused} evaluations be ahead of the serial search at any time. */
  public AheadSearch(
      SearchGraph graph, Progress progress, WeightSchedule schedule, long maxUnused) {
    SerialView view = new SerialView(graph, progress, this::followed);
    this.progress = progress;
    this.serial = new StateSearch(view, view, schedule);
    this.scout = new Scout(graph);
    this.maxUnused = maxUnused;
  }

  @Override
  public int next() {
    int step = serial.next();
    if (step != WAIT || Math.max(unusedCount, progress.unusedSoFar()) >= maxUnused) {
      return step;
    }
    int edge = scout.next(serial.weight());
    if (edge >= 0) {
      unused.set(edge);
      progress.unusedEvaluations(++unusedCount);
    }
    return edge;
  }

  @Override
  public void evaluated(int edge) {
    scout.evaluated(edge);
  }

  private void followed(int edge) {
    progress.used(edge);
    if (unused.get(edge)) {
      unused.clear(edge);
      progress.unusedEvaluations(--unusedCount);
    }
  }
}
