package dev.edgewise.baselines.internal;

import dev.edgewise.engine.internal.planners.IndependenceOptions;
import dev.edgewise.engine.internal.search.EdgeSearch;
import dev.edgewise.spi.PlannerProvider;
import dev.edgewise.spi.planner.Progress;
import dev.edgewise.spi.planner.SearchGraph;
import dev.edgewise.spi.planner.Strategy;
import jakarta.inject.Inject;

/** The family of PA*SE. Its members differ in which edges of a state go to one worker together. */
public final class IndependentPlanners {
  private IndependentPlanners() {}

  record Settings(SingleWeight weight, IndependenceOptions slack) {
    @Inject
    Settings {}

    double epsilon() {
      return slack.at(weight.w());
    }
  }

  record EdgesApart(Settings settings) implements OneShotPlanner {
    @Inject
    EdgesApart {}

    @Override
    public Strategy begin(SearchGraph graph, Progress progress, int threads) {
      return new EdgeSearch(
          graph, progress, threads, settings.weight.schedule(), settings.slack::at);
    }
  }

  record EdgesTogether(Settings settings) implements OneShotPlanner {
    @Inject
    EdgesTogether {}

    @Override
    public Strategy begin(SearchGraph graph, Progress progress, int threads) {
      return new BundledSearch(graph, progress, threads, settings, edge -> true);
    }
  }

  record CheapEdgesTogether(Settings settings) implements OneShotPlanner {
    @Inject
    CheapEdgesTogether {}

    @Override
    public Strategy begin(SearchGraph graph, Progress progress, int threads) {
      return new BundledSearch(graph, progress, threads, settings, graph::isCheap);
    }

    @Override
    public boolean schedulesCheapEdges() {
      return true;
    }
  }

  /** Announces {@code epase}. */
  public static final class Epase extends PlannerProvider {
    public Epase() {
      super("epase", "w-ePA*SE: one search, independent edges in parallel", EdgesApart.class);
    }
  }

  /** Announces {@code pase}. */
  public static final class Pase extends PlannerProvider {
    public Pase() {
      super("pase", "w-PA*SE: one search, independent states in parallel", EdgesTogether.class);
    }
  }

  /** Announces {@code gepase}. */
  public static final class Gepase extends PlannerProvider {
    public Gepase() {
      super(
          "gepase",
          "w-GePA*SE: a state's cheap edges together, its expensive ones apart",
          CheapEdgesTogether.class);
    }
  }
}
