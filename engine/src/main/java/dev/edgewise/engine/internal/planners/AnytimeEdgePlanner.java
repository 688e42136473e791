package dev.edgewise.engine.internal.planners;

import dev.edgewise.api.SearchOptions;
import dev.edgewise.engine.internal.search.EdgeSearch;
import dev.edgewise.spi.PlannerProvider;
import dev.edgewise.spi.planner.Progress;
import dev.edgewise.spi.planner.SearchGraph;
import dev.edgewise.spi.planner.Strategy;
import jakarta.inject.Inject;

/** The planner {@code aepase}. */
public final class AnytimeEdgePlanner implements AnytimePlanner {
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
