package dev.edgewise.engine.internal.run;

import dev.edgewise.api.Limits;
import dev.edgewise.api.Outcome;
import dev.edgewise.api.Problem;
import dev.edgewise.api.Search;
import dev.edgewise.engine.internal.search.EdgeSearch;
import dev.edgewise.engine.internal.search.FixedSchedule;
import dev.edgewise.spi.planner.Planner;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * A tiny search that loads the classes which every search needs. They take a third of a second,
 * which would otherwise come out of the first caller's time budget.
 */
public final class WarmUp {
  private WarmUp() {}

  /** Starts it on a worker, so that the caller can do other work meanwhile. */
  public static Search<?, ?> start(Runner runner) {
    List<Integer> hops = List.of(1, 2);
    Problem<Integer, Integer> problem =
        Problem.of(0, n -> hops, (n, hop) -> Outcome.reached(n + hop, hop * hop), n -> n >= 6)
            .withHeuristic(n -> 6 - n)
            .withCheapActions((n, hop) -> n > 2);
    Planner planner =
        (graph, progress, threads) ->
            new EdgeSearch(graph, progress, threads, new FixedSchedule(9, 4), weight -> weight);
    return runner.start(
        new Job<>(problem, planner, Math.min(2, runner.budget()), Optional.empty()),
        Limits.of(Duration.ofSeconds(10)),
        solution -> {});
  }
}
