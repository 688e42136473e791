package dev.edgewise.engine.internal.loop;

import dev.edgewise.api.ActionSet;
import dev.edgewise.api.Evaluator;
import dev.edgewise.api.Outcome;
import dev.edgewise.api.PairwiseHeuristic;
import dev.edgewise.api.Problem;
import dev.edgewise.engine.internal.graph.ProblemGraph;
import dev.edgewise.engine.internal.graph.Route;
import dev.edgewise.spi.planner.SearchGraph;
import java.util.ArrayList;
import java.util.List;

/**
 * Lets a planner, which knows one start, search backwards from many goals. It starts at the first
 * goal, from which an edge of no cost links to each of the others. The links are known from the
 * outset, and neither the user's code nor a result ever sees one.
 */
final class GoalLinks {
  private record Link(Object goal) {}

  private GoalLinks() {}

  /**
   * Adds the links to a backward problem.
   *
   * @param goals its start first, which must have the least heuristic, so that it is consistent
   */
  static <S, A> Problem<S, A> addedTo(Problem<S, A> backward, List<S> goals) {
    S first = backward.start();
    PairwiseHeuristic<S> pairwise = backward.pairwiseHeuristic().orElseThrow();
    return backward
        .withActionSet(linked(backward.actionSet(), goals))
        .withCheapActions(
            (state, action) ->
                !(action instanceof Link) && backward.cheapActions().isCheap(state, action))
        .withPairwiseHeuristic(
            (from, to) ->
                first.equals(from)
                    ? goals.stream().mapToDouble(at -> pairwise.between(at, to)).min().orElseThrow()
                    : pairwise.between(from, to));
  }

  /** Gives each link its outcome, and tells the number of the first. */
  static <S, A> int record(ProblemGraph<S, A> graph, List<S> goals) {
    int end = graph.firstEdge(SearchGraph.START) + graph.degree(SearchGraph.START);
    int first = end - (goals.size() - 1);
    for (int edge = first; edge < end; edge++) {
      graph.record(edge, Outcome.reached(goals.get(edge - first + 1), 0));
    }
    return first;
  }

  /** A backward path, from the goal that it really uses. */
  static <S, A> Route<S, A> removedFrom(Route<S, A> path) {
    List<A> actions = path.actions();
    if (actions.isEmpty() || !(actions.get(0) instanceof Link)) {
      return path;
    }
    return new Route<>(
        path.states().subList(1, path.states().size()),
        actions.subList(1, actions.size()),
        path.cost());
  }

  /**
   * The links come last, so that the other actions keep the places by which a cluster knows them.
   */
  private static <S, A> ActionSet<S, A> linked(ActionSet<S, A> own, List<S> goals) {
    return new ActionSet<>() {
      @Override
      @SuppressWarnings("unchecked") // Only code that takes any object is given a link.
      public List<A> actions(S state) {
        if (!goals.get(0).equals(state)) {
          return own.actions(state);
        }
        List<A> all = new ArrayList<>(own.actions(state));
        goals.stream().skip(1).forEach(goal -> all.add((A) new Link(goal)));
        return all;
      }

      @Override
      public Evaluator<S, A> openEvaluator() throws Exception {
        return own.openEvaluator();
      }
    };
  }
}
