package com.example.host;

import dev.edgewise.api.Limits;
import dev.edgewise.api.Result;
import dev.edgewise.api.Search;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.engine.LoadedProblem;
import dev.edgewise.grid2d.Cell;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** Answers route requests without blocking, each by its own deadline. */
final class RouteService {
  private final Edgewise edgewise;

  @Inject
  RouteService(Edgewise edgewise) {
    this.edgewise = edgewise;
  }

  CompletableFuture<String> route(Cell from, Cell to, Duration deadline) {
    // The map is parsed for the first request, and shared by the rest.
    Map<String, String> request =
        Map.of(
            "map",
            "builtin:depot.map",
            "cost",
            "traffic",
            "start",
            from.toString(),
            "goal",
            to.toString());
    return answer(edgewise.load("grid2d", request), deadline);
  }

  private <S, A> CompletableFuture<String> answer(LoadedProblem<S, A> loaded, Duration deadline) {
    Search<S, A> search =
        edgewise.start(loaded.problem(), loaded.searchOptions().withLimits(Limits.of(deadline)));
    return search
        .future()
        .whenComplete((result, error) -> search.close())
        .thenApply(RouteService::describe);
  }

  private static String describe(Result<?, ?> result) {
    return result.status()
        + result
            .best()
            .map(path -> String.format(Locale.ROOT, ", cost %.2f", path.cost()))
            .orElse("");
  }
}
