package dev.edgewise.engine.internal.graph;

import static dev.edgewise.spi.planner.SearchGraph.START;

import dev.edgewise.api.PluginException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Checks the paths that a planner offers as edge numbers, and puts them in the user's types.
 *
 * @param <S> the state type
 * @param <A> the action type
 */
public final class PlannedPaths<S, A> {
  private final ProblemGraph<S, A> graph;
  private final HeuristicAudit audit;

  PlannedPaths(ProblemGraph<S, A> graph, HeuristicAudit audit) {
    this.graph = graph;
    this.audit = audit;
  }

  /** The summed cost of a path, which is checked to be real. */
  public double costOf(int[] path) {
    int at = START;
    double cost = 0;
    for (int edge : path) {
      if (graph.source(edge) != at || graph.target(edge) < 0) {
        throw new PluginException("the planner's path breaks at " + graph.describe(edge));
      }
      at = graph.target(edge);
      cost += graph.cost(edge);
    }
    if (!graph.isGoal(at)) {
      throw new PluginException("the planner's path ends at " + Blame.text(graph.state(at)));
    }
    return cost;
  }

  /** A path in the user's types. The heuristic is tested along it. */
  public Route<S, A> route(int[] path) {
    double cost = costOf(path);
    auditHeuristic(path);
    List<S> visited = new ArrayList<>(path.length + 1);
    List<A> taken = new ArrayList<>(path.length);
    visited.add(graph.state(START));
    for (int edge : path) {
      visited.add(graph.state(graph.target(edge)));
      taken.add(graph.action(edge));
    }
    return new Route<>(
        Collections.unmodifiableList(visited), Collections.unmodifiableList(taken), cost);
  }

  private void auditHeuristic(int[] path) {
    double[] heuristics = new double[path.length + 1];
    double[] costs = new double[path.length];
    heuristics[0] = graph.heuristic(START);
    for (int step = 0; step < path.length; step++) {
      heuristics[step + 1] = graph.heuristic(graph.target(path[step]));
      costs[step] = graph.cost(path[step]);
    }
    audit.checkPath(path, heuristics, costs);
  }
}
