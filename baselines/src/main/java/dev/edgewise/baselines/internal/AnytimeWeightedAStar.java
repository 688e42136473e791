package dev.edgewise.baselines.internal;

import dev.edgewise.engine.internal.planners.ScheduleOptions;
import dev.edgewise.engine.internal.search.Frontier;
import dev.edgewise.engine.internal.search.StateExpander;
import dev.edgewise.engine.internal.search.WeightSchedule;
import dev.edgewise.spi.PlannerProvider;
import dev.edgewise.spi.planner.Planner;
import dev.edgewise.spi.planner.Progress;
import dev.edgewise.spi.planner.Promise;
import dev.edgewise.spi.planner.SearchGraph;
import dev.edgewise.spi.planner.Strategy;
import jakarta.inject.Inject;
import java.util.Set;

/**
 * Anytime Weighted A* (Hansen and Zhou, 2007). It keeps one weight, {@code --w0}, goes on after
 * each goal, reopens any state whose g falls, and drops those that cannot beat the best path.
 */
public final class AnytimeWeightedAStar implements Planner {
  private final double weight;

  @Inject
  AnytimeWeightedAStar(ScheduleOptions weights) {
    weight = weights.firstFixedWeight();
  }

  @Override
  public Strategy begin(SearchGraph graph, Progress progress, int threads) {
    Frontier frontier = new Frontier(graph, progress, WeightSchedule.once(weight));
    StateExpander expander = new StateExpander(graph, frontier);
    return new Strategy() {
      private double published = Double.POSITIVE_INFINITY;

      @Override
      public int next() {
        if (progress.bestCost() < published) {
          published = progress.bestCost();
          progress.endIteration(weight);
        }
        if (!expander.isBusy()) {
          frontier.reopen();
          if (frontier.open().isEmpty()) {
            progress.raiseLowerBound(progress.bestCost());
            return DONE;
          }
          expander.beginNext();
        }
        return expander.advance();
      }

      @Override
      public void evaluated(int edge) {}
    };
  }

  @Override
  public boolean isParallel() {
    return false;
  }

  @Override
  public boolean inheritsBestCost() {
    return true;
  }

  @Override
  public Set<Promise> promises() {
    return Set.of(Promise.EVALUATES_ONCE, Promise.ENDS_OPTIMAL);
  }

  /** Announces {@code awastar}. */
  public static final class Provider extends PlannerProvider {
    public Provider() {
      super(
          "awastar",
          "Anytime Weighted A*: keeps its first weight and reopens states, on one thread",
          AnytimeWeightedAStar.class);
    }
  }
}
