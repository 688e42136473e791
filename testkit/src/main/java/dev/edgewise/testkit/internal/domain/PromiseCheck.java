package dev.edgewise.testkit.internal.domain;

import static dev.edgewise.testkit.internal.Checks.atMost;
import static dev.edgewise.testkit.internal.Checks.require;
import static java.util.Objects.requireNonNull;

import dev.edgewise.api.ActionSet;
import dev.edgewise.api.Evaluator;
import dev.edgewise.api.Limits;
import dev.edgewise.api.Problem;
import dev.edgewise.api.Result;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.api.Solution;
import dev.edgewise.api.Status;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.spi.planner.Promise;
import dev.edgewise.testkit.internal.Checks;
import dev.edgewise.testkit.internal.Truth;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Searches the problem on one thread and on many, and holds the results against a replay of their
 * paths and against a search that uses no heuristic.
 *
 * @param <S> the state type
 * @param <A> the action type
 */
public final class PromiseCheck<S, A> {
  private static final int MANY = 8;
  private static final int EVALUATIONS_PER_SAMPLED_EDGE = 100;

  private final Edgewise edgewise;
  private final Subject<S, A> subject;
  private final Limits limits;

  public PromiseCheck(Edgewise edgewise, Subject<S, A> subject) {
    this.edgewise = edgewise;
    this.subject = subject;
    this.limits =
        Limits.of(subject.phase())
            .withMaxEvaluations((long) EVALUATIONS_PER_SAMPLED_EDGE * subject.edges());
  }

  public void run() {
    SearchOptions options = subject.options().withLimits(limits);
    List<Result<S, A>> results =
        List.of(
            search(options.withThreads(1)),
            search(
                options.withThreads(Math.min(MANY, edgewise.threads())).withDelay(Duration.ZERO)),
            plan(
                subject.problem().withHeuristic(state -> 0),
                subject.plainOptions().withWeights(1, 1).withLimits(limits.withBound(1))));
    if (results.stream()
        .allMatch(result -> result.status() == Status.UNKNOWN && result.failure().isEmpty())) {
      throw new Checks.Skipped("no search found a path in the time given");
    }
    // If no search finished, the best cost seen is still one that every bound must allow.
    double best =
        results.stream()
            .flatMap(result -> result.best().stream())
            .mapToDouble(Solution::cost)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    try (Probe<S, A> probe = new Probe<>(subject)) {
      Truth<S, A> truth =
          new Truth<>(
              results.get(0).scope().isPresent() ? Double.NaN : best, path -> replay(probe, path));
      results.forEach(truth::check);
    }
  }

  private Result<S, A> search(SearchOptions options) {
    // Their edges do not come from the action set's lists, so they cannot be counted against those.
    if (subject.problem().refiner().isPresent() || subject.problem().smoother().isPresent()) {
      return plan(subject.problem(), options.withLimits(limits.withBound(1)));
    }
    ActionSet<S, A> actions = subject.problem().actionSet();
    Map<S, AtomicInteger> unevaluated = new ConcurrentHashMap<>();
    boolean once = edgewise.planner(options).promises().contains(Promise.EVALUATES_ONCE);
    ActionSet<S, A> counting =
        new ActionSet<>() {
          @Override
          public List<A> actions(S state) {
            List<A> listed = actions.actions(state);
            unevaluated.put(state, new AtomicInteger(listed.size()));
            return listed;
          }

          @Override
          public Evaluator<S, A> openEvaluator() throws Exception {
            Evaluator<S, A> evaluator = actions.openEvaluator();
            return evaluator.around(
                (state, action) -> {
                  int left = requireNonNull(unevaluated.get(state)).decrementAndGet();
                  require(left >= 0 || !once, "P3: an edge of %s is evaluated twice", state);
                  return evaluator.evaluate(state, action);
                });
          }
        };
    return plan(subject.problem().withActionSet(counting), options);
  }

  /** Any warning is a finding, so those about the input and about unused guides are avoided. */
  private Result<S, A> plan(Problem<S, A> given, SearchOptions options) {
    Problem<S, A> problem = given.withWarnings(List.of());
    if (problem.guides().isEmpty() || edgewise.planner(options).usesGuides()) {
      return edgewise.plan(problem, options);
    }
    Problem<S, A> unguided = problem.withGoal(problem::isGoal, problem.heuristic());
    return edgewise.plan(
        problem.reversible().map(unguided::withReversible).orElse(unguided), options);
  }

  private void replay(Probe<S, A> probe, Solution<S, A> path) {
    List<S> states = path.states();
    double sum = 0;
    for (int step = 0; step < path.actions().size(); step++) {
      Sample<S, A> edge = probe.evaluate(states.get(step), path.actions().get(step));
      require(
          edge.to().equals(Optional.of(states.get(step + 1))),
          "P4: a path takes %s to %s, but it gives %s",
          edge.name(),
          states.get(step + 1),
          edge.outcome());
      sum += edge.cost();
    }
    require(
        subject.problem().isGoal(states.get(states.size() - 1)), "P4: a path ends short of a goal");
    require(
        atMost(sum, path.cost()) && atMost(path.cost(), sum),
        "P4: a path costs %s, not %s",
        sum,
        path.cost());
  }
}
