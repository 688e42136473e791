package dev.edgewise.engine.internal.loop;

import static java.util.Objects.requireNonNull;

import dev.edgewise.api.ActionSet;
import dev.edgewise.api.Heuristic;
import dev.edgewise.api.PairwiseHeuristic;
import dev.edgewise.api.PluginException;
import dev.edgewise.api.Problem;
import dev.edgewise.api.Reversible;
import dev.edgewise.engine.internal.graph.AuditListener;
import dev.edgewise.engine.internal.graph.Blame;
import dev.edgewise.engine.internal.graph.Pricing;
import dev.edgewise.engine.internal.graph.Route;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The end from which a problem is searched, and the way back to the caller's terms. */
final class SearchDirection<S, A> {
  private final Problem<S, A> problem;
  private final @Nullable Reversible<S, A> backwards;

  /** Those of the current graph, the nearest to the start first. Empty in a forward search. */
  private List<S> goals;

  SearchDirection(Problem<S, A> problem, boolean followsGuides) {
    this.problem = problem;
    // Guides lead to the goal, and say nothing of the way back.
    boolean mayTurn = problem.pairwiseHeuristic().isPresent() && !followsGuides;
    this.backwards = mayTurn ? problem.reversible().orElse(null) : null;
    this.goals = backwards == null ? List.of() : List.of(checkedGoal(backwards));
  }

  boolean isBackward() {
    return backwards != null;
  }

  /** The states from which a backward search begins. */
  List<S> goals() {
    return goals;
  }

  /** Takes the goals of a refiner's next graph, if the search is backward. */
  void enterGraph(Supplier<List<S>> listed) {
    if (backwards != null) {
      List<S> states = listed.get();
      goals = states.isEmpty() ? List.of(checkedGoal(backwards)) : checkedGoals(states);
    }
  }

  /** What the planner searches in the current graph, on these edges. */
  Problem<S, A> searched(ActionSet<S, A> actions, AuditListener audit) {
    Reversible<S, A> back = backwards;
    if (back == null) {
      return problem.withActionSet(actions);
    }
    PairwiseHeuristic<S> pairwise = problem.pairwiseHeuristic().orElseThrow();
    // One goal is only compared, as its hash code is the graph's to ask for.
    Collection<S> known = goals.size() == 1 ? goals : Set.copyOf(goals);
    Problem<S, A> reversed =
        Problem.<S, A>of(goals.get(0), actions, state -> isStart(state, known, audit))
            .withHeuristic(state -> pairwise.between(problem.start(), state))
            .withPairwiseHeuristic((from, to) -> pairwise.between(to, from))
            .withCheapActions(problem.cheapActions())
            .withCost(Pricing.backwards(problem.cost(), back));
    reversed = problem.statePacker().map(reversed::withStatePacker).orElse(reversed);
    reversed = problem.estimator().map(reversed::withEstimator).orElse(reversed);
    return goals.size() == 1 ? reversed : GoalLinks.addedTo(reversed, goals);
  }

  /** What chooses the closest path, where the planner's heuristic cannot. */
  Heuristic<S> distanceLeft() {
    if (backwards == null) {
      return state -> problem.heuristic().distanceLeft(state);
    }
    PairwiseHeuristic<S> pairwise = problem.pairwiseHeuristic().orElseThrow();
    List<S> ends = goals;
    // The problem may have no other heuristic than the pairwise one.
    return state ->
        Math.max(
            problem.heuristic().distanceLeft(state),
            ends.stream().mapToDouble(goal -> pairwise.between(state, goal)).min().orElseThrow());
  }

  /** A planner's path, from the start. */
  Route<S, A> forwards(Route<S, A> planned) {
    if (backwards == null) {
      return planned;
    }
    Route<S, A> found = GoalLinks.removedFrom(planned);
    List<S> states = new ArrayList<>(found.states());
    List<A> actions = new ArrayList<>();
    for (int step = found.actions().size() - 1; step >= 0; step--) {
      S from = states.get(step);
      A action = found.actions().get(step);
      try {
        actions.add(backwards.reverse(from, action, states.get(step + 1)));
      } catch (Throwable e) {
        throw Blame.failed("reversing " + Blame.edge(from, action), e);
      }
    }
    Collections.reverse(states);
    return new Route<>(List.copyOf(states), Collections.unmodifiableList(actions), found.cost());
  }

  private S checkedGoal(Reversible<S, A> back) {
    S goal;
    try {
      goal = requireNonNull(back.goal(), "the goal is null");
      if (problem.isGoal(goal)) {
        return goal;
      }
    } catch (Throwable e) {
      throw Blame.failed("asking for the goal to search from", e);
    }
    throw new PluginException(
        "Reversible.goal() gave " + Blame.text(goal) + ", which is no goal of the problem");
  }

  private List<S> checkedGoals(List<S> listed) {
    PairwiseHeuristic<S> pairwise = problem.pairwiseHeuristic().orElseThrow();
    Optional<S> stray;
    try {
      stray = listed.stream().filter(state -> !problem.isGoal(state)).findFirst();
      if (stray.isEmpty()) {
        return listed.stream()
            .distinct()
            .sorted(Comparator.comparingDouble(goal -> pairwise.between(problem.start(), goal)))
            .toList();
      }
    } catch (Throwable e) {
      throw Blame.failed("examining the goals to search from", e);
    }
    throw new PluginException(
        "Refinement.goals() gave " + Blame.text(stray.get()) + ", which is no goal of the problem");
  }

  /** Another goal may be nearer, and a search from these would not know. */
  private boolean isStart(S state, Collection<S> known, AuditListener audit) {
    if (problem.isGoal(state) && !known.contains(state)) {
      String claim =
          known.size() == 1
              ? "Reversible.goal() says that %s is the only one"
                  .formatted(Blame.text(known.iterator().next()))
              : "Refinement.goals() leaves it out";
      audit.distrust(
          "%s is a goal too, but %s; the search goes on, but can prove no bound"
              .formatted(Blame.text(state), claim));
    }
    return problem.start().equals(state);
  }
}
