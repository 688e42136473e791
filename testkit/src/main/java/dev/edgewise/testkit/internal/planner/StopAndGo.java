package dev.edgewise.testkit.internal.planner;

import static dev.edgewise.testkit.internal.Checks.require;

import dev.edgewise.api.Limits;
import dev.edgewise.api.Problem;
import dev.edgewise.api.Result;
import dev.edgewise.api.Search;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.api.Status;
import dev.edgewise.api.StopReason;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.spi.planner.Promise;
import dev.edgewise.testkit.internal.Truth;
import dev.edgewise.testkit.internal.planner.TestGraph.Arc;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;

/** Runs a planner on real threads, stopping and resuming it at generated points. */
public final class StopAndGo {
  private StopAndGo() {}

  public static void check(
      Edgewise edgewise, SearchOptions options, TestGraph graph, Timing timing) {
    AtomicIntegerArray evaluations = new AtomicIntegerArray(graph.arcs().size());
    Problem<Integer, Arc> problem =
        graph.problem(
            arc -> {
              evaluations.incrementAndGet(arc.index());
              if (timing.choices().get(arc.index() % timing.choices().size()) % 16 == 1) {
                LockSupport.parkNanos(20_000);
              }
            });
    Truth<Integer, Arc> truth =
        new Truth<>(
            graph.optimum(), path -> graph.replay(path.states(), path.actions(), path.cost()));

    Result<Integer, Arc> result;
    try (Search<Integer, Arc> search =
        edgewise.start(problem, options.withThreads(timing.threads()).withLimits(stopAt(0, 0)))) {
      for (int choice : timing.choices()) {
        result = search.await();
        truth.check(result);
        search.resume(stopAt(choice, result.statistics().evaluations()));
        search.best().ifPresent(truth::check);
      }
      truth.check(search.await());
      search.resume(Limits.of(Duration.ofMinutes(1)));
      result = search.await();
    }

    truth.check(result);
    Set<Promise> promises = edgewise.planner(options).promises();
    require(result.stoppedBy() == StopReason.FINISHED, "the search does not end");
    require(result.status() != Status.UNKNOWN, "the search ends without an answer");
    require(
        result.status() != Status.FEASIBLE || !promises.contains(Promise.ENDS_OPTIMAL),
        "the search ends without proving its path optimal");
    for (Arc arc : graph.arcs()) {
      require(
          evaluations.get(arc.index()) <= 1 || !promises.contains(Promise.EVALUATES_ONCE),
          "P3: %s is evaluated twice",
          arc);
    }
  }

  private static Limits stopAt(int choice, long evaluationsSoFar) {
    return switch (choice % 5) {
      case 0 -> Limits.none().withMaxEvaluations(evaluationsSoFar + choice % 11);
      case 1 -> Limits.of(Duration.ofNanos(choice * 1000L));
      case 2 -> Limits.none().withMaxStates(1 + choice % 23);
      case 3 -> Limits.none().withMaxExpansions(choice % 29);
      default -> Limits.none().withBound(1 + choice / 100.0);
    };
  }
}
