package dev.edgewise.baselines.internal;

import dev.edgewise.spi.PlannerProvider;
import dev.edgewise.spi.planner.Planner;
import dev.edgewise.spi.planner.Progress;
import dev.edgewise.spi.planner.Promise;
import dev.edgewise.spi.planner.SearchGraph;
import dev.edgewise.spi.planner.Strategy;
import jakarta.inject.Inject;
import java.util.Set;

/** The planner {@code mplp}. */
public final class MplpPlanner implements Planner {
  private final SingleWeight weight;

  @Inject
  MplpPlanner(SingleWeight weight) {
    this.weight = weight;
  }

  @Override
  public Strategy begin(SearchGraph graph, Progress progress, int threads) {
    return new Mplp(graph, progress, weight.w());
  }

  @Override
  public boolean needsEstimates() {
    return true;
  }

  @Override
  public boolean inheritsBestCost() {
    return true;
  }

  @Override
  public Set<Promise> promises() {
    return Set.of(Promise.BOUNDED_ITERATIONS, Promise.EVALUATES_ONCE);
  }

  /** Announces it. */
  public static final class Provider extends PlannerProvider {
    public Provider() {
      super(
          "mplp",
          "MPLP: repeated lazy searches beside asynchronous evaluation; needs estimates",
          MplpPlanner.class);
    }
  }
}
