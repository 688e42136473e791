package dev.edgewise.bench.internal;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.api.Limits;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.bench.internal.problems.Row;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.engine.LoadedProblem;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The planners that run on each problem, with their thread counts and options. */
final class ComparedPlanners {
  private final Edgewise edgewise;
  private final Settings settings;

  ComparedPlanners(Edgewise edgewise, Settings settings) {
    this.edgewise = edgewise;
    this.settings = settings;
  }

  /** A row's options under those that the user gave. */
  Map<String, String> optionsOf(Row row) {
    Map<String, String> options = new HashMap<>(row.options());
    options.putAll(settings.options);
    return options;
  }

  /** Loads a row, and makes sure that every planner can search it. */
  LoadedProblem<?, ?> load(Row row) {
    if (row.defect().isPresent()) {
      throw new InvalidInputException(row.defect().get());
    }
    LoadedProblem<?, ?> loaded =
        settings.loader.orElse(edgewise::load).apply(settings.domain, optionsOf(row));
    for (SearchOptions options : on(loaded)) {
      edgewise.plan(loaded.problem(), options.withLimits(Limits.of(Duration.ZERO)));
    }
    return loaded;
  }

  /** Each planner on each thread count; a serial one only once. */
  List<SearchOptions> on(LoadedProblem<?, ?> loaded) {
    SearchOptions base = loaded.searchOptions();
    List<String> planners =
        settings.planners.isEmpty() ? List.of(base.planner()) : settings.planners;
    List<Integer> counts =
        settings.threads.isEmpty()
            ? List.of(base.threads().orElse(Math.min(settings.defaultThreads, edgewise.threads())))
            : settings.threads;
    return planners.stream()
        .map(name -> name.strip().toLowerCase(Locale.ROOT))
        .distinct()
        .map(base::withPlanner)
        .flatMap(
            options ->
                (edgewise.planner(options).isParallel() ? counts : List.of(1))
                    .stream().map(options::withThreads))
        .toList();
  }

  /**
   * Lets the JIT compiler see every planner, with and without the delay, and starts the threads.
   */
  void warmUp(LoadedProblem<?, ?> loaded) {
    List<SearchOptions> all = on(loaded);
    Limits brief = Limits.of(settings.warmUp.dividedBy(8L * all.size()));
    long start = System.nanoTime();
    for (int round = 0; !Thread.currentThread().isInterrupted(); round++) {
      if (Duration.ofNanos(System.nanoTime() - start).compareTo(settings.warmUp) >= 0) {
        return;
      }
      for (SearchOptions options : all) {
        boolean skipSleep = options.delay().isPresent() && round % 8 != 0;
        edgewise.plan(
            loaded.problem(),
            (skipSleep ? options.withDelay(Duration.ZERO) : options).withLimits(brief));
      }
    }
  }
}
