package dev.edgewise.testkit.internal.planner;

import static dev.edgewise.testkit.internal.Checks.require;
import static java.util.Objects.requireNonNull;

import dev.edgewise.api.Limits;
import dev.edgewise.api.Problem;
import dev.edgewise.api.Result;
import dev.edgewise.api.Search;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.api.SolutionListener;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.spi.planner.Planner;
import dev.edgewise.testkit.internal.planner.TestGraph.Arc;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** An engine that runs generated searches with one planner. For use by one thread. */
public final class Rig implements AutoCloseable {
  private final Map<Integer, Witness> witnesses = new ConcurrentHashMap<>();
  private final Map<Weights, Planner> planners = new HashMap<>();
  private final Ledger.Gauge busyWorkers = new Ledger.Gauge();
  private final SearchOptions options;
  private final int threads;
  private final Edgewise edgewise;
  private int trials;

  /** {@code options} name the planner, and {@code threads} is the engine's budget. */
  public Rig(SearchOptions options, int threads) {
    this.options = options;
    this.threads = threads;
    this.edgewise =
        Edgewise.builder()
            .threads(threads)
            .plugin(new WatchedPlanner.Provider())
            .bind(WatchedPlanner.Witnesses.class, trial -> requireNonNull(witnesses.get(trial)))
            .build();
  }

  /** One instance serves all searches with these weights, as the SPI allows. */
  public Planner planner(Weights weights) {
    return planners.computeIfAbsent(
        weights, unused -> edgewise.planner(weights.fill(options, edgewise.catalog())));
  }

  /** Stops and resumes a search as the scenario says, and then lets it finish. */
  public Result<Integer, Arc> finish(Scenario scenario) {
    try (Trial trial = new Trial(this, scenario, Limits.none())) {
      return trial.runToEnd();
    }
  }

  /** As {@link #finish}, but the search may end at a limit on states. */
  public Result<Integer, Arc> explore(Scenario scenario, int maxStates) {
    try (Trial trial = new Trial(this, scenario, Limits.none().withMaxStates(maxStates))) {
      return trial.runToEnd();
    }
  }

  /** Runs the searches at once. The first is cancelled early, which the others must not notice. */
  public void share(List<Scenario> scenarios) {
    List<Trial> all = new ArrayList<>();
    try {
      scenarios.forEach(scenario -> all.add(new Trial(this, scenario, Limits.none())));
      List<Trial> running = new ArrayList<>(all);
      running.remove(0).cancel();
      while (!running.isEmpty()) {
        running.removeIf(trial -> !trial.resumeAtNextStop());
      }
    } finally {
      all.forEach(Trial::close);
    }
    require(
        busyWorkers.peak() <= threads,
        "P7: %s evaluations run at once on %s threads",
        busyWorkers.peak(),
        threads);
  }

  @Override
  public void close() {
    edgewise.close();
  }

  Ledger.Gauge busyWorkers() {
    return busyWorkers;
  }

  int threadsFor(Scenario scenario) {
    return Math.min(threads, scenario.timing().threads());
  }

  Search<Integer, Arc> start(
      Scenario scenario,
      Problem<Integer, Arc> problem,
      Witness witness,
      Limits limits,
      SolutionListener<Integer, Arc> listener) {
    // The engine builds the planner before start returns.
    witnesses.clear();
    witnesses.put(++trials, witness);
    SearchOptions watched =
        options
            .withPlanner(WatchedPlanner.NAME)
            .withPlannerOption(WatchedPlanner.OPTION, Integer.toString(trials))
            .withThreads(threadsFor(scenario))
            .withLimits(limits);
    return edgewise.start(
        problem,
        scenario.has(Ability.DELAY) ? watched.withDelay(Duration.ZERO) : watched,
        listener);
  }
}
