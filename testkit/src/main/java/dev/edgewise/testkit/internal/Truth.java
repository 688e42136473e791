package dev.edgewise.testkit.internal;

import static dev.edgewise.testkit.internal.Checks.atMost;
import static dev.edgewise.testkit.internal.Checks.require;

import dev.edgewise.api.Result;
import dev.edgewise.api.Solution;
import dev.edgewise.api.Status;
import java.util.function.Consumer;

/**
 * What is known of a problem without asking a planner.
 *
 * @param optimum infinite if there is no path; NaN if bounds speak of graphs that differ
 * @param replay fails unless a path is real and costs what it says
 * @param <S> the state type
 * @param <A> the action type
 */
public record Truth<S, A>(double optimum, Consumer<Solution<S, A>> replay) {

  /** P4 and P5, and that the status is true. */
  public void check(Result<S, A> result) {
    if (result.failure().isPresent()) {
      throw new AssertionError(result.failure().get().getMessage(), result.failure().get());
    }
    require(result.warnings().isEmpty(), "the search warns: %s", result.warnings());
    double before = Double.POSITIVE_INFINITY;
    for (Solution<S, A> solution : result.solutions()) {
      require(solution.cost() < before, "P4: %s is published after %s", solution.cost(), before);
      before = solution.cost();
      check(solution);
    }
    result.best().ifPresent(this::check);
    require(
        result.status() != Status.NO_PATH || !Double.isFinite(optimum),
        "the search claims that there is no path, but one costs %s",
        optimum);
  }

  public void check(Solution<S, A> path) {
    replay.accept(path);
    require(
        path.bound().isEmpty()
            || Double.isNaN(optimum)
            || atMost(path.cost(), path.bound().getAsDouble() * optimum),
        "P5: the cost %s is not within %s of the optimum %s",
        path.cost(),
        path.bound(),
        optimum);
  }
}
