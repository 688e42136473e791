package dev.edgewise.testkit.internal.planner;

import static dev.edgewise.testkit.internal.Checks.atMost;
import static dev.edgewise.testkit.internal.Checks.require;

import dev.edgewise.api.Limits;
import dev.edgewise.api.Result;
import dev.edgewise.api.Solution;
import dev.edgewise.api.Status;
import dev.edgewise.testkit.internal.planner.TestGraph.Arc;

/** Checks what a result says of its problem: the paths, the bounds and the status. */
record Claims(Scenario scenario, Oracle oracle) {

  /** What holds wherever a search stops. */
  void check(Result<Integer, Arc> result) {
    if (result.failure().isPresent()) {
      throw new AssertionError(result.failure().get().getMessage(), result.failure().get());
    }
    double before = Double.POSITIVE_INFINITY;
    for (Solution<Integer, Arc> solution : result.solutions()) {
      require(solution.cost() < before, "P4: %s is published after %s", solution.cost(), before);
      before = solution.cost();
      check(solution, result);
    }
    result.best().ifPresent(best -> check(best, result));
    require(cost(result) <= before, "P4: the best path is dearer than one that was published");
    checkStatus(result);
    if (!result.warnings().isEmpty()) {
      require(!scenario.graph().guide().consistent(), "false alarm: %s", result.warnings());
      require(
          (result.status() == Status.FEASIBLE || result.status() == Status.UNKNOWN)
              && result.solutions().stream().allMatch(one -> one.bound().isEmpty())
              && result.best().stream().allMatch(best -> best.bound().isEmpty()),
          "the search claims %s or a bound, though %s",
          result.status(),
          result.warnings());
    }
  }

  /**
   * What holds once a search with consistent heuristics has finished.
   *
   * @param limits those under which it did
   * @param floor what the heuristic says of the start
   */
  void checkAnswer(Result<Integer, Arc> result, Limits limits, boolean endsOptimal, double floor) {
    if (result.best().isEmpty()) {
      require(!oracle.someGraphHasAPath(), "the search ends without the path that there is");
      require(
          result.status() == Status.NO_PATH || scenario.has(Ability.REFINER),
          "the search ends without an answer");
      return;
    }
    require(
        result.status() == Status.OPTIMAL || !endsOptimal,
        "the search ends without proving its path optimal");
    require(
        result.solutions().stream().anyMatch(one -> one.cost() == cost(result)),
        "the best path is never published");
    require(
        !TestSmoother.knowsTheBest(scenario) || atMost(cost(result), oracle.leastCostOfAll()),
        "the search ends at the cost %s, but its smoother knows a path of %s",
        cost(result),
        oracle.leastCostOfAll());
    boolean hasTimeToUse = limits.time().isPresent() && limits.bound().isEmpty();
    require(
        !scenario.has(Ability.REFINER)
            || !hasTimeToUse
            || Oracle.graphOf(result.scope()) == Oracle.FINEST
            || atMost(cost(result), floor),
        "the search has time left, but ends on %s",
        result.scope());
  }

  private void check(Solution<Integer, Arc> solution, Result<Integer, Arc> result) {
    oracle.check(solution);
    require(
        solution.bound().isEmpty() || solution.scope().equals(result.scope()),
        "P5: a result on %s holds a bound on %s",
        result.scope(),
        solution.scope());
  }

  private void checkStatus(Result<Integer, Arc> result) {
    double optimum = oracle.optimum(Oracle.graphOf(result.scope()));
    boolean holds =
        switch (result.status()) {
          case OPTIMAL -> result.best().isPresent() && atMost(cost(result), optimum);
          case FEASIBLE -> result.best().isPresent();
          case NO_PATH ->
              result.best().isEmpty()
                  && Double.isInfinite(optimum)
                  && !scenario.has(Ability.REFINER);
          case UNKNOWN -> result.best().isEmpty();
        };
    require(
        holds,
        "the search claims %s at the cost %s, but the optimum is %s",
        result.status(),
        cost(result),
        optimum);
  }

  private static double cost(Result<Integer, Arc> result) {
    return result.best().map(Solution::cost).orElse(Double.POSITIVE_INFINITY);
  }
}
