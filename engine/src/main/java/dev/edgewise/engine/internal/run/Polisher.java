package dev.edgewise.engine.internal.run;

import dev.edgewise.api.Outcome;
import dev.edgewise.api.Problem;
import dev.edgewise.api.Smoother;
import dev.edgewise.engine.internal.graph.Blame;
import dev.edgewise.engine.internal.graph.Costs;
import dev.edgewise.engine.internal.graph.Edge;
import dev.edgewise.engine.internal.graph.Route;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * Tries a smoother's proposals on a path, one per step, and keeps those that are real and cheaper.
 */
final class Polisher<S, A> {
  private final Problem<S, A> problem;
  private final Smoother<S, A> smoother;
  private final Map<Edge<S, A>, Outcome<S>> known = new HashMap<>();
  private Route<S, A> best;
  private int attempt;

  Polisher(Problem<S, A> problem, Smoother<S, A> smoother, Route<S, A> path) {
    this.problem = problem;
    this.smoother = smoother;
    this.best = path;
  }

  Route<S, A> best() {
    return best;
  }

  /**
   * False once there are no more proposals.
   *
   * @param evaluate gives an edge's outcome at its full cost
   */
  boolean step(BiFunction<S, A, Outcome<S>> evaluate) {
    Optional<List<A>> proposal;
    try {
      proposal = smoother.propose(best.states(), attempt++);
    } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
      throw Blame.failed("smoothing the path", e);
    }
    proposal.ifPresent(actions -> follow(actions, evaluate));
    return proposal.isPresent();
  }

  private void follow(List<A> actions, BiFunction<S, A, Outcome<S>> evaluate) {
    S at = problem.start();
    List<S> states = new ArrayList<>(List.of(at));
    double cost = 0;
    for (A action : actions) {
      Outcome<S> outcome =
          known.computeIfAbsent(
              new Edge<>(at, action), edge -> evaluate.apply(edge.state(), edge.action()));
      if (!(outcome instanceof Outcome.Reached<S> reached)
          || !Costs.below(cost + reached.cost(), best.cost())) {
        return;
      }
      at = reached.state();
      states.add(at);
      cost += reached.cost();
    }
    if (problem.isGoal(at)) {
      best = new Route<>(List.copyOf(states), List.copyOf(actions), cost);
    }
  }
}
