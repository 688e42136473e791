package dev.edgewise.it.graphs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewise.api.Problem;
import dev.edgewise.engine.internal.graph.ProblemGraph;
import dev.edgewise.engine.internal.graph.Route;
import dev.edgewise.it.graphs.TestGraph.Arc;
import dev.edgewise.spi.planner.Planner;
import dev.edgewise.spi.planner.Progress;
import dev.edgewise.spi.planner.SearchGraph;
import dev.edgewise.spi.planner.Strategy;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;

/**
 * Runs a planner's state machine with no threads, finishing evaluations in a generated order, and
 * checks P1 to P5 at every event.
 */
public final class Simulation implements Progress {
  private static final double ROUNDING = 1 + 1e-9;
  private static final int MAX_STEPS = 1_000_000;

  private final TestGraph test;
  private final double optimum;
  private final DoubleUnaryOperator promiseAtWeight;
  private final Problem<Integer, Arc> problem;
  private final ProblemGraph<Integer, Arc> graph;
  private final Set<Arc> evaluated = new HashSet<>();
  private final Set<Integer> expandedNow = new HashSet<>();

  /** For each state, the g of its last expansion, and the edges which that has followed. */
  private final Map<Integer, Double> expandedAt = new HashMap<>();

  private final Map<Integer, Set<Integer>> followed = new HashMap<>();
  private final List<Double> weights = new ArrayList<>();
  private double bestCost = Double.POSITIVE_INFINITY;
  private double lowerBound;

  /** {@code promiseAtWeight} is the factor that must hold when an iteration ends. */
  public Simulation(TestGraph test, DoubleUnaryOperator promiseAtWeight) {
    this.test = test;
    this.optimum = test.optimum();
    this.promiseAtWeight = promiseAtWeight;
    this.problem =
        test.problem(arc -> assertThat(evaluated.add(arc)).as("P3: %s is new", arc).isTrue());
    this.graph =
        new ProblemGraph<>(
            problem,
            warning -> {
              throw new AssertionError("false alarm: " + warning);
            });
  }

  /** Runs to the end, which must be a proof. */
  public Simulation run(Planner planner, Timing timing) throws Exception {
    Strategy strategy = planner.begin(watchedGraph(), this, timing.threads());
    List<Integer> underWay = new ArrayList<>();
    boolean waiting = false;
    for (int step = 0; step < MAX_STEPS; step++) {
      int choice = timing.choices().get(step % timing.choices().size());
      if (waiting
          || underWay.size() == timing.threads()
          || (!underWay.isEmpty() && choice % 8 == 7)) {
        assertThat(underWay).as("what the planner waits for").isNotEmpty();
        int edge = underWay.remove(choice % underWay.size());
        Arc arc = graph.action(edge);
        graph.record(edge, problem.actionSet().openEvaluator().evaluate(arc.from(), arc));
        strategy.evaluated(edge);
        waiting = false;
        continue;
      }
      int edge = strategy.next();
      if (edge == Strategy.DONE) {
        assertThat(bestCost).as("P1: the last path").isLessThanOrEqualTo(optimum * ROUNDING);
        assertThat(lowerBound * ROUNDING).as("the proof").isGreaterThanOrEqualTo(bestCost);
        return this;
      }
      waiting = edge == Strategy.WAIT;
      if (edge >= 0) {
        graph.markPending(edge);
        underWay.add(edge);
      }
    }
    throw new AssertionError("the search does not end");
  }

  /** The weights of the iterations, in order. */
  public List<Double> weights() {
    return weights;
  }

  @Override
  public void expanded(int state, double g) {
    assertThat(expandedNow.add(state)).as("P2: %d is expanded once", graph.state(state)).isTrue();
    Double before = expandedAt.put(state, g);
    Set<Integer> edges = followed.put(state, new HashSet<>());
    if (before != null && edges.size() == graph.degree(state)) {
      assertThat(g * ROUNDING).as("P2: g of %d fell", graph.state(state)).isLessThan(before);
    }
  }

  @Override
  public void offer(int[] edges) {
    Route<Integer, Arc> route = graph.route(edges);
    assertThat(evaluated).as("P4: the edges evaluated").containsAll(route.actions());
    test.replay(route.states(), route.actions(), route.cost());
    bestCost = Math.min(bestCost, route.cost());
  }

  @Override
  public double bestCost() {
    return bestCost;
  }

  @Override
  public void raiseLowerBound(double bound) {
    assertThat(bound).as("P5: the lower bound").isLessThanOrEqualTo(optimum * ROUNDING);
    lowerBound = Math.max(lowerBound, bound);
  }

  @Override
  public void endIteration(double weight) {
    assertThat(bestCost)
        .as("P1: the cost at weight %s", weight)
        .isLessThanOrEqualTo(promiseAtWeight.applyAsDouble(weight) * optimum * ROUNDING);
    expandedNow.clear();
    weights.add(weight);
  }

  /** A planner follows an edge by reading its target. */
  private SearchGraph watchedGraph() {
    return (SearchGraph)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {SearchGraph.class},
            (proxy, method, arguments) -> {
              if (method.getName().equals("target") && arguments[0] instanceof Integer edge) {
                followed.getOrDefault(graph.source(edge), new HashSet<>()).add(edge);
              }
              return method.invoke(graph, arguments);
            });
  }
}
