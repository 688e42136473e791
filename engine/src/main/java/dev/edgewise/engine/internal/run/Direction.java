package dev.edgewise.engine.internal.run;

import dev.edgewise.api.ActionSet;
import dev.edgewise.api.PairwiseHeuristic;
import dev.edgewise.api.Problem;
import dev.edgewise.api.Reversible;
import dev.edgewise.engine.internal.graph.Pricing;
import dev.edgewise.engine.internal.graph.Route;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The end from which a problem is searched, and the way back to the caller's terms. */
final class Direction<S, A> {
  private final Problem<S, A> problem;
  private final @Nullable Reversible<S, A> backwards;

  Direction(Problem<S, A> problem) {
    this.problem = problem;
    this.backwards =
        problem.pairwiseHeuristic().isPresent() ? problem.reversible().orElse(null) : null;
  }

  boolean isBackward() {
    return backwards != null;
  }

  /** What the planner searches, on these edges. */
  Problem<S, A> searched(ActionSet<S, A> actions) {
    Reversible<S, A> back = backwards;
    if (back == null) {
      return problem.withActionSet(actions);
    }
    PairwiseHeuristic<S> pairwise = problem.pairwiseHeuristic().orElseThrow();

    Problem<S, A> reversed =
        Problem.of(back.goal(), actions, problem.start()::equals)
            .withHeuristic(state -> pairwise.between(problem.start(), state))
            .withPairwiseHeuristic((from, to) -> pairwise.between(to, from))
            .withCheapActions(problem.cheapActions())
            .withCost(Pricing.backwards(problem.cost(), back));
    return problem.estimator().map(reversed::withEstimator).orElse(reversed);
  }

  /** A planner's path, from the start. */
  Route<S, A> forwards(Route<S, A> found) {
    if (backwards == null) {
      return found;
    }
    List<S> states = new ArrayList<>(found.states());
    List<A> actions = new ArrayList<>();
    for (int step = found.actions().size() - 1; step >= 0; step--) {
      actions.add(
          backwards.reverse(states.get(step), found.actions().get(step), states.get(step + 1)));
    }
    Collections.reverse(states);
    return new Route<>(List.copyOf(states), Collections.unmodifiableList(actions), found.cost());
  }
}
