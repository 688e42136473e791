package dev.edgewise.engine.internal.loop;

import static java.util.Objects.requireNonNull;

import dev.edgewise.api.Outcome;
import dev.edgewise.api.Problem;
import dev.edgewise.engine.internal.evaluation.Evaluation;
import dev.edgewise.engine.internal.evaluation.Request;
import dev.edgewise.engine.internal.graph.Blame;
import dev.edgewise.engine.internal.graph.Costs;
import dev.edgewise.engine.internal.graph.Route;
import dev.edgewise.spi.planner.Strategy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Follows a smoother's proposals edge by edge, and keeps those that reach a goal for less. */
final class SmoothingStage<S, A> implements Stage<S, A> {
  private final Problem<S, A> problem;
  private final Incumbent<S, A> incumbent;
  private Route<S, A> best;
  private int attempt;

  // The proposal that is being followed, and how far it has come.
  private @Nullable List<A> proposal;
  private final List<S> states = new ArrayList<>();
  private double cost;
  private boolean isWaiting;

  SmoothingStage(Problem<S, A> problem, Incumbent<S, A> incumbent) {
    this.problem = problem;
    this.incumbent = incumbent;
    this.best = incumbent.takeRoughPath();
  }

  /** An edge's number is its place in the proposal. */
  @Override
  public int next() {
    if (isWaiting) {
      return Strategy.WAIT;
    }
    if (proposal == null) {
      return propose() ? Strategy.AGAIN : Strategy.DONE;
    }
    if (states.size() <= proposal.size()) {
      return states.size() - 1;
    }
    if (isGoal(states.get(states.size() - 1)) && Costs.below(cost, best.cost())) {
      best = new Route<>(List.copyOf(states), Collections.unmodifiableList(proposal), cost);
      incumbent.offer(best);
    }
    proposal = null;
    return Strategy.AGAIN;
  }

  @Override
  public Request<S, A> request(int edge) {
    isWaiting = true;
    A action = requireNonNull(proposal).get(edge);
    return new Request<>(states.get(edge), action, problem.cost(), null);
  }

  void apply(Evaluation<S, A> evaluation) {
    isWaiting = false;
    if (evaluation.outcome() instanceof Outcome.Reached<S> reached
        && Costs.below(cost + reached.cost(), best.cost())) {
      states.add(reached.state());
      cost += reached.cost();
    } else {
      proposal = null;
    }
  }

  private boolean propose() {
    try {
      Optional<List<A>> actions =
          problem.smoother().orElseThrow().propose(best.states(), attempt++);
      proposal = actions.isPresent() ? new ArrayList<>(actions.get()) : null;
    } catch (Throwable e) {
      throw Blame.failed("smoothing the path", e);
    }
    states.clear();
    states.add(problem.start());
    cost = 0;
    return proposal != null;
  }

  private boolean isGoal(S state) {
    try {
      return problem.isGoal(state);
    } catch (Throwable e) {
      throw Blame.failed("examining the end of a smoothed path, " + Blame.text(state) + ",", e);
    }
  }
}
