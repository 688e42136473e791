package dev.edgewise.baselines.internal;

import dev.edgewise.engine.internal.planners.AnytimePlanner;
import dev.edgewise.engine.internal.planners.ScheduleOptions;
import dev.edgewise.engine.internal.search.StateSearch;
import dev.edgewise.spi.PlannerProvider;
import dev.edgewise.spi.planner.Progress;
import dev.edgewise.spi.planner.SearchGraph;
import dev.edgewise.spi.planner.Strategy;
import jakarta.inject.Inject;

/** The planners that expand one state at a time. */
public final class SerialPlanners {
  private SerialPlanners() {}

  static final class Repairing implements AnytimePlanner {
    private final ScheduleOptions weights;

    @Inject
    Repairing(ScheduleOptions weights) {
      this.weights = weights;
    }

    @Override
    public Strategy begin(SearchGraph graph, Progress progress, int threads) {
      return new StateSearch(graph, progress, weights.newSchedule());
    }

    @Override
    public boolean isParallel() {
      return false;
    }
  }

  static class ParallelWeighted implements OneShotPlanner {
    private final SingleWeight weight;

    @Inject
    ParallelWeighted(SingleWeight weight) {
      this.weight = weight;
    }

    @Override
    public Strategy begin(SearchGraph graph, Progress progress, int threads) {
      return new StateSearch(graph, progress, weight.schedule());
    }
  }

  static final class Weighted extends ParallelWeighted {
    @Inject
    Weighted(SingleWeight weight) {
      super(weight);
    }

    @Override
    public boolean isParallel() {
      return false;
    }
  }

  /** Announces {@code arastar}. */
  public static final class AraStar extends PlannerProvider {
    public AraStar() {
      super("arastar", "ARA*: anytime, on one thread", Repairing.class);
    }
  }

  /** Announces {@code wastar}. */
  public static final class WeightedAStar extends PlannerProvider {
    public WeightedAStar() {
      super("wastar", "Weighted A*: one search, on one thread", Weighted.class);
    }
  }

  /** Announces {@code pwastar}. */
  public static final class ParallelWeightedAStar extends PlannerProvider {
    public ParallelWeightedAStar() {
      super(
          "pwastar",
          "Weighted A* that evaluates one state's edges in parallel",
          ParallelWeighted.class);
    }
  }
}
