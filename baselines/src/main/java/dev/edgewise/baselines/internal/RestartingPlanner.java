package dev.edgewise.baselines.internal;

import dev.edgewise.engine.internal.graph.Costs;
import dev.edgewise.engine.internal.planners.IndependenceOptions;
import dev.edgewise.engine.internal.planners.ScheduleOptions;
import dev.edgewise.engine.internal.search.EdgeSearch;
import dev.edgewise.engine.internal.search.Iteration;
import dev.edgewise.engine.internal.search.WeightSchedule;
import dev.edgewise.spi.PlannerProvider;
import dev.edgewise.spi.planner.Planner;
import dev.edgewise.spi.planner.Progress;
import dev.edgewise.spi.planner.Promise;
import dev.edgewise.spi.planner.SearchGraph;
import dev.edgewise.spi.planner.Strategy;
import jakarta.inject.Inject;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.Set;

/** The paper's A-ePA*SE-naive: w-ePA*SE from scratch at every weight of the schedule. */
public final class RestartingPlanner implements Planner {
  private final ScheduleOptions weights;
  private final IndependenceOptions slack;

  @Inject
  RestartingPlanner(ScheduleOptions weights, IndependenceOptions slack) {
    this.weights = weights;
    this.slack = slack;
  }

  @Override
  public Strategy begin(SearchGraph graph, Progress progress, int threads) {
    return new Restarts(graph, progress, threads);
  }

  @Override
  public Set<Promise> promises() {
    return Set.of(Promise.BOUNDED_ITERATIONS, Promise.ENDS_OPTIMAL);
  }

  /** Also the progress of the current round, which must not learn what earlier rounds found. */
  private final class Restarts implements Strategy, Progress {
    private final SearchGraph graph;
    private final Progress overall;
    private final int threads;
    private final WeightSchedule schedule = weights.newSchedule();
    private final ForgetfulGraph view;

    /** Asked for by this round while an earlier round's evaluation was still under way. */
    private final BitSet toRepeat = new BitSet();

    private final Deque<Integer> repeatsDue = new ArrayDeque<>();
    private double weight;
    private double roundCost;
    private double roundLowerBound;
    private long roundExpansions;
    private Strategy round;

    Restarts(SearchGraph graph, Progress overall, int threads) {
      this.graph = graph;
      this.overall = overall;
      this.threads = threads;
      this.view = new ForgetfulGraph(graph);
      this.round = newRound(schedule.firstOnly());
    }

    @Override
    public int next() {
      if (!repeatsDue.isEmpty()) {
        return repeatsDue.remove();
      }
      int edge = round.next();
      if (edge == DONE) {
        return restart();
      }
      if (edge >= 0) {
        view.asked(edge);
        toRepeat.set(edge, graph.isPending(edge));
      }
      return edge >= 0 && toRepeat.get(edge) ? AGAIN : edge;
    }

    @Override
    public void evaluated(int edge) {
      if (toRepeat.get(edge)) {
        toRepeat.clear(edge);
        repeatsDue.add(edge);
      } else if (view.isPending(edge)) {
        view.answered(edge);
        round.evaluated(edge);
      }
    }

    private int restart() {
      if (weight == 1 || !Costs.below(roundLowerBound, roundCost)) {
        return DONE;
      }
      // The next round will repeat all of this one.
      Iteration ended =
          new Iteration(
              weight,
              Double.POSITIVE_INFINITY,
              roundCost / roundLowerBound,
              roundExpansions,
              roundExpansions);
      double next = schedule.next(ended).orElse(1);
      round = newRound(WeightSchedule.once(next));
      return AGAIN;
    }

    private Strategy newRound(WeightSchedule iteration) {
      view.forget();
      toRepeat.clear();
      roundCost = Double.POSITIVE_INFINITY;
      roundLowerBound = 0;
      roundExpansions = 0;
      return new EdgeSearch(view, this, threads, iteration, slack::inSchedule);
    }

    @Override
    public void expanded(int state, double g) {
      roundExpansions++;
      overall.expanded(state, g);
    }

    @Override
    public void offer(int[] edges) {
      roundCost = Math.min(roundCost, Arrays.stream(edges).mapToDouble(graph::cost).sum());
      overall.offer(edges);
    }

    @Override
    public double bestCost() {
      return roundCost;
    }

    @Override
    public void raiseLowerBound(double lowerBound) {
      roundLowerBound = Math.max(roundLowerBound, lowerBound);
      overall.raiseLowerBound(lowerBound);
    }

    @Override
    public void endIteration(double ended) {
      weight = ended;
      overall.endIteration(ended);
    }
  }

  /** Announces {@code aepase-naive}. */
  public static final class Provider extends PlannerProvider {
    public Provider() {
      super(
          "aepase-naive",
          "w-ePA*SE from scratch at each weight, sharing nothing, not even evaluations",
          RestartingPlanner.class);
    }
  }
}
