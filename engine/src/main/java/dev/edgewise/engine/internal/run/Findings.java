package dev.edgewise.engine.internal.run;

import dev.edgewise.api.PluginException;
import dev.edgewise.api.Result;
import dev.edgewise.api.Solution;
import dev.edgewise.api.Statistics;
import dev.edgewise.api.Status;
import dev.edgewise.api.StopReason;
import dev.edgewise.engine.internal.graph.Costs;
import dev.edgewise.engine.internal.graph.Route;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that a search has found and proved at one moment.
 *
 * @param best the cheapest path
 * @param lowerBound no path costs less, if the heuristics are consistent
 * @param weight of the last iteration to end
 * @param trusted false once a heuristic was caught overestimating
 * @param published what the listener is told, in order
 * @param warnings for the user
 * @param scope what the lower bound speaks of, if not the whole problem
 */
record Findings<S, A>(
    @Nullable Route<S, A> best,
    double lowerBound,
    OptionalDouble weight,
    boolean trusted,
    List<Solution<S, A>> published,
    List<String> warnings,
    @Nullable Scope scope) {

  /**
   * A graph that paths need not keep to; if it is only a sample, it cannot prove that there is
   * none.
   */
  record Scope(String description, boolean sampled) {}

  static <S, A> Findings<S, A> none() {
    return new Findings<>(null, 0, OptionalDouble.empty(), true, List.of(), List.of(), null);
  }

  Findings<S, A> withBest(Route<S, A> route) {
    return new Findings<>(route, lowerBound, weight, trusted, published, warnings, scope);
  }

  Findings<S, A> withLowerBound(double bound) {
    return new Findings<>(best, bound, weight, trusted, published, warnings, scope);
  }

  Findings<S, A> withWeight(double w) {
    return new Findings<>(
        best, lowerBound, OptionalDouble.of(w), trusted, published, warnings, scope);
  }

  Findings<S, A> withScope(Scope next) {
    return new Findings<>(
        best, next.sampled ? 0 : lowerBound, weight, trusted, published, warnings, next);
  }

  /** Withdraws every bound, those already published too. */
  Findings<S, A> distrusted(String warning) {
    List<Solution<S, A>> unbounded = published.stream().map(Found::withoutBound).toList();
    return new Findings<>(
        best, lowerBound, weight, false, unbounded, plus(warnings, warning), scope);
  }

  /** Adds the best path to those published, if it is not the last of them. */
  Findings<S, A> publish(Duration elapsed, long evaluations) {
    if (best == null
        || (!published.isEmpty() && published.get(published.size() - 1).cost() <= best.cost())) {
      return this;
    }
    Solution<S, A> solution = bestAt(elapsed, evaluations).orElseThrow();
    return new Findings<>(
        best, lowerBound, weight, trusted, plus(published, solution), warnings, scope);
  }

  /** The best path with today's bound, dated by its publication or else by the arguments. */
  Optional<Solution<S, A>> bestAt(Duration elapsed, long evaluations) {
    if (best == null) {
      return Optional.empty();
    }
    Solution<S, A> last = published.isEmpty() ? null : published.get(published.size() - 1);
    return Optional.of(
        last != null && last.cost() <= best.cost()
            ? Found.of(best, bound(), last.weight(), last.elapsed(), last.evaluations())
            : Found.of(best, bound(), weight, elapsed, evaluations));
  }

  OptionalDouble bound() {
    if (best == null || !trusted) {
      return OptionalDouble.empty();
    }
    double ratio = Costs.below(lowerBound, best.cost()) ? best.cost() / lowerBound : 1;
    return Double.isFinite(ratio) ? OptionalDouble.of(ratio) : OptionalDouble.empty();
  }

  Status status() {
    if (best == null) {
      return Double.isInfinite(lowerBound) && (scope == null || !scope.sampled)
          ? Status.NO_PATH
          : Status.UNKNOWN;
    }
    return trusted && !Costs.below(lowerBound, best.cost()) ? Status.OPTIMAL : Status.FEASIBLE;
  }

  Result<S, A> toResult(
      StopReason reason, Statistics statistics, @Nullable PluginException failure) {
    return new Stopped<>(
        status(),
        reason,
        bestAt(statistics.elapsed(), statistics.evaluations()),
        published,
        statistics,
        Optional.ofNullable(failure),
        warnings,
        Optional.ofNullable(scope).map(Scope::description));
  }

  private static <T> List<T> plus(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }

  private record Found<S, A>(
      List<S> states,
      List<A> actions,
      double cost,
      OptionalDouble bound,
      OptionalDouble weight,
      Duration elapsed,
      long evaluations)
      implements Solution<S, A> {

    static <S, A> Solution<S, A> of(
        Route<S, A> route,
        OptionalDouble bound,
        OptionalDouble weight,
        Duration elapsed,
        long evaluations) {
      return new Found<>(
          route.states(), route.actions(), route.cost(), bound, weight, elapsed, evaluations);
    }

    static <S, A> Solution<S, A> withoutBound(Solution<S, A> old) {
      Route<S, A> route = new Route<>(old.states(), old.actions(), old.cost());
      return of(route, OptionalDouble.empty(), old.weight(), old.elapsed(), old.evaluations());
    }
  }

  private record Stopped<S, A>(
      Status status,
      StopReason stoppedBy,
      Optional<Solution<S, A>> best,
      List<Solution<S, A>> solutions,
      Statistics statistics,
      Optional<PluginException> failure,
      List<String> warnings,
      Optional<String> scope)
      implements Result<S, A> {}
}
