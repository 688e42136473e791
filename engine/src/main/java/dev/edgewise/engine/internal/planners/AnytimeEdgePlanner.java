package dev.edgewise.engine.internal.planners;

import dev.edgewise.api.SearchOptions;
import dev.edgewise.engine.internal.search.EdgeSearch;
import dev.edgewise.spi.PlannerProvider;
import dev.edgewise.spi.planner.Planner;
import dev.edgewise.spi.planner.Progress;
import dev.edgewise.spi.planner.Promise;
import dev.edgewise.spi.planner.SearchGraph;
import dev.edgewise.spi.planner.Strategy;
import jakarta.inject.Inject;
import java.util.Set;

/** The planner {@code aepase}. */
public final class AnytimeEdgePlanner implements Planner {
  private final ScheduleOptions weights;
  private final IndependenceOptions slack;

  @Inject
  public AnytimeEdgePlanner(ScheduleOptions weights, IndependenceOptions slack) {
    this.weights = weights;
    this.slack = slack;
  }

  @Override
  public Strategy begin(SearchGraph graph, Progress progress, int threads) {

    return new EdgeSearch(graph, progress, threads, weights.newSchedule(), slack::inSchedule);
  }

  @Override
  public Set<Promise> promises() {
    return Set.of(
        Promise.BOUNDED_ITERATIONS,
        Promise.EXPANDS_ONCE,
        Promise.EVALUATES_ONCE,
        Promise.ENDS_OPTIMAL);
  }

  /** Announces the planner. */
  public static final class Provider extends PlannerProvider {
    public Provider() {
      super(
          SearchOptions.DEFAULT_PLANNER,
          "A-ePA*SE: anytime, and evaluates independent edges in parallel",
          AnytimeEdgePlanner.class);
    }
  }
}
