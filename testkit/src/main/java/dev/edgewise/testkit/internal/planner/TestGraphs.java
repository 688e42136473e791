package dev.edgewise.testkit.internal.planner;

import dev.edgewise.testkit.internal.planner.TestGraph.Arc;
import dev.edgewise.testkit.internal.planner.TestGraph.Guide;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tuple;

/**
 * Generates directed graphs with zero-cost, parallel and blocked edges, self-loops, ties, dead
 * ends, several goals, or no path.
 */
public final class TestGraphs {
  private TestGraphs() {}

  private record Hop(int from, int reach, double cost, boolean blocked) {}

  public static Arbitrary<TestGraph> any() {
    return Arbitraries.frequencyOf(
        Tuple.of(1, tangles(1, 8, 8)), Tuple.of(3, tangles(8, 30, 4)), Tuple.of(2, grids()));
  }

  /** The same graphs in any unit from 1e-300 to 1e300, or with costs of widely mixed magnitudes. */
  public static Arbitrary<TestGraph> extreme() {
    Arbitrary<TestGraph> scaled =
        Combinators.combine(any(), units())
            .as((graph, unit) -> graph.withCosts(arc -> unit * arc.cost()));
    Arbitrary<TestGraph> mixed =
        Combinators.combine(any(), magnitudes().list().ofMinSize(2).ofMaxSize(5))
            .as(
                (graph, sizes) ->
                    graph.withCosts(
                        arc -> sizes.get(arc.index() % sizes.size()).applyAsDouble(arc.cost())));
    return Arbitraries.oneOf(scaled, mixed);
  }

  public static Arbitrary<Double> units() {
    return Arbitraries.oneOf(Arbitraries.of(-300, 300, -12, 12), uniform(-300, 300))
        .map(power -> Math.pow(10, power));
  }

  /** A cost is scaled, or added to a base beside which it is as small as a tolerance might be. */
  private static Arbitrary<DoubleUnaryOperator> magnitudes() {
    return Arbitraries.oneOf(
        Arbitraries.of(1.0, 1e-3, 1e5, 1e-9, 1e9, 1e-300, 1e300).map(unit -> cost -> unit * cost),
        Arbitraries.of(1e6, 1e9, 1e12, 1e13, 1e16).map(base -> cost -> base + cost));
  }

  /** Graphs whose heuristics are admissible, but seldom consistent. */
  public static Arbitrary<TestGraph> inconsistent() {
    return any()
        .map(
            graph -> {
              Guide guide = graph.guide();
              return new TestGraph(
                  graph.size(),
                  graph.arcs(),
                  graph.goals(),
                  new Guide(1, guide.seesBlocks(), guide.pairwise(), guide.insight(), false));
            });
  }

  /** Graphs with no free steps, in each state of which one may wait: the places of a space-time. */
  public static Arbitrary<TestGraph> withWaiting() {
    return any()
        .map(
            graph -> {
              List<Arc> arcs = new ArrayList<>(graph.withCosts(arc -> 3 + arc.cost()).arcs());
              for (int state = 0; state < graph.size(); state++) {
                arcs.add(new Arc(arcs.size(), state, state, 3, false));
              }
              return graph.withArcs(arcs);
            });
  }

  /** Edges of a short reach make long paths with many alternatives. */
  private static Arbitrary<TestGraph> tangles(int minSize, int maxSize, int reach) {
    return Arbitraries.integers()
        .between(minSize, maxSize)
        .flatMap(
            size ->
                Combinators.combine(
                        Combinators.combine(
                                uniform(0, size - 1), uniform(-reach / 2, reach), costs(), blocks())
                            .as(Hop::new)
                            .list()
                            .ofMinSize(minSize == 1 ? 0 : 3 * size)
                            .ofMaxSize(7 * size)
                            .withSizeDistribution(RandomDistribution.uniform()),
                        uniform(2 * size / 3, size - 1).set().ofMinSize(1).ofMaxSize(3),
                        guides())
                    .as((hops, goals, guide) -> graph(size, hops, goals, guide)));
  }

  /** Four-connected grids, whose few distinct costs make ties everywhere. */
  public static Arbitrary<TestGraph> grids() {
    return Combinators.combine(uniform(2, 7), Arbitraries.of(1, 2, 9))
        .flatAs(
            (side, dearest) -> {
              int size = side * side;
              return Combinators.combine(
                      uniform(1, dearest).list().ofSize(4 * size),
                      blocks().list().ofSize(4 * size),
                      guides())
                  .as((costs, blocks, guide) -> grid(side, costs, blocks, guide));
            });
  }

  private static TestGraph grid(int side, List<Integer> costs, List<Boolean> blocks, Guide guide) {
    int size = side * side;
    int[] reaches = {1, side, -1, -side};
    List<Hop> hops = new ArrayList<>();
    for (int slot = 0; slot < 4 * size; slot++) {
      int from = slot / 4;
      int to = from + reaches[slot % 4];
      if (to >= 0 && to < size && (from / side == to / side || from % side == to % side)) {
        hops.add(new Hop(from, to - from, 0.1 * costs.get(slot), blocks.get(slot)));
      }
    }
    return graph(size, hops, Set.of(size - 1), guide);
  }

  private static TestGraph graph(int size, List<Hop> hops, Set<Integer> goals, Guide guide) {
    List<Arc> arcs = new ArrayList<>();
    for (Hop hop : hops) {
      int to = Math.max(0, Math.min(size - 1, hop.from + hop.reach));
      arcs.add(new Arc(arcs.size(), hop.from, to, hop.cost, hop.blocked));
    }
    return new TestGraph(size, List.copyOf(arcs), Set.copyOf(goals), guide);
  }

  private static Arbitrary<Guide> guides() {
    return Combinators.combine(
            Arbitraries.frequency(
                Tuple.of(1, 0.0), Tuple.of(2, 0.3), Tuple.of(2, 0.7), Tuple.of(3, 1.0)),
            Arbitraries.frequency(Tuple.of(2, false), Tuple.of(1, true)),
            Arbitraries.of(false, true),
            Arbitraries.of(0.0, 0.5, 1.0))
        .as(Guide::new);
  }

  private static Arbitrary<Double> costs() {
    return Arbitraries.of(1.0, 0.0, 2.0, 3.0, 0.1, 0.2, 0.3, 5.0, 10.0, 20.0);
  }

  private static Arbitrary<Boolean> blocks() {
    return Arbitraries.frequency(Tuple.of(4, false), Tuple.of(1, true));
  }

  private static Arbitrary<Integer> uniform(int min, int max) {
    return Arbitraries.integers().between(min, max).withDistribution(RandomDistribution.uniform());
  }
}
