package dev.edgewise.testkit.internal.planner;

import dev.edgewise.api.Outcome;
import dev.edgewise.api.PairwiseHeuristic;
import dev.edgewise.api.Problem;
import dev.edgewise.testkit.internal.Checks;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;

/** A small explicit graph that starts at state 0, with JGraphT as the oracle of its distances. */
public record TestGraph(int size, List<Arc> arcs, Set<Integer> goals, Guide guide) {
  private static final double FAR = 1000;

  /** An edge; its index tells parallel ones apart. */
  public record Arc(int index, int from, int to, double cost, boolean blocked) {
    @Override
    public String toString() {
      return from + ">" + to + (blocked ? " blocked " : " ") + cost;
    }
  }

  /**
   * Consistent heuristics: true distances times {@code strength}.
   *
   * @param seesBlocks if false, distances pass through blocked edges, and so mislead
   * @param insight the quality of the estimates of edges, from 0, useless, to 1, exact
   */
  public record Guide(double strength, boolean seesBlocks, boolean pairwise, double insight) {}

  public double optimum() {
    double[] fromStart = distances(true)[0];
    return goals.stream()
        .mapToDouble(goal -> fromStart[goal])
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** The problem, which tells {@code onEvaluation} of each edge that it evaluates. */
  public Problem<Integer, Arc> problem(Consumer<Arc> onEvaluation) {
    double[][] distance = distances(guide.seesBlocks);
    double unreachable = guide.strength == 1 ? Double.POSITIVE_INFINITY : FAR;
    PairwiseHeuristic<Integer> between =
        (from, to) -> guide.strength * Math.min(unreachable, distance[from][to]);
    Problem<Integer, Arc> problem =
        Problem.<Integer, Arc>of(
                0,
                state -> arcs.stream().filter(arc -> arc.from == state).toList(),
                (state, arc) -> {
                  onEvaluation.accept(arc);
                  return arc.blocked ? Outcome.blocked() : Outcome.reached(arc.to, arc.cost);
                },
                goals::contains)
            .withCheapActions((state, arc) -> arc.index % 3 == 0)
            .withEstimator(
                (state, arc) ->
                    arc.blocked && arc.index % 10 < 10 * guide.insight
                        ? Outcome.blocked()
                        : Outcome.reached(arc.to, guide.insight * arc.cost))
            .withHeuristic(
                state ->
                    goals.stream()
                        .mapToDouble(goal -> between.between(state, goal))
                        .min()
                        .orElse(0));
    return guide.pairwise ? problem.withPairwiseHeuristic(between) : problem;
  }

  /** Fails unless the path runs from the start to a goal over free edges, at the stated cost. */
  public void replay(List<Integer> states, List<Arc> actions, double cost) {
    Checks.require(
        states.size() == actions.size() + 1
            && states.get(0) == 0
            && goals.contains(states.get(actions.size())),
        "P4: %s is no path from the start to a goal",
        states);
    double sum = 0;
    for (int step = 0; step < actions.size(); step++) {
      Arc arc = actions.get(step);
      Checks.require(
          !arc.blocked && List.of(arc.from, arc.to).equals(states.subList(step, step + 2)),
          "P4: %s cannot take %s",
          states,
          arc);
      sum += arc.cost;
    }
    Checks.require(cost == sum, "P4: %s costs %s, not %s", actions, sum, cost);
  }

  private double[][] distances(boolean withBlocks) {
    Graph<Integer, DefaultWeightedEdge> graph =
        new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    IntStream.range(0, size).forEach(graph::addVertex);
    for (Arc arc : arcs) {
      if (!(withBlocks && arc.blocked)) {
        graph.setEdgeWeight(graph.addEdge(arc.from, arc.to), arc.cost);
      }
    }
    var dijkstra = new DijkstraShortestPath<>(graph);
    return IntStream.range(0, size)
        .mapToObj(dijkstra::getPaths)
        .map(paths -> IntStream.range(0, size).mapToDouble(paths::getWeight).toArray())
        .toArray(double[][]::new);
  }
}
