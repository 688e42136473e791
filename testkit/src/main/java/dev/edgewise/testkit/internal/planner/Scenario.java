package dev.edgewise.testkit.internal.planner;

import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;

/**
 * All that is generated for one search on the real engine.
 *
 * @param horizon if positive, a state is a place of the graph at a time, up to this many steps on
 * @param variant decides the details: the edges of each graph, the proposals and the slow edges
 * @param timing the threads; each choice but the first is a limit that stops the search
 */
public record Scenario(
    TestGraph graph,
    Set<Ability> abilities,
    int horizon,
    int variant,
    Timing timing,
    Weights weights) {

  public static Arbitrary<Scenario> on(
      Arbitrary<TestGraph> graphs, Arbitrary<Set<Ability>> abilities) {
    return generate(graphs, abilities, 0);
  }

  /** Searches in space and time, where states go on for as long as the horizon allows. */
  public static Arbitrary<Scenario> endless(Arbitrary<Set<Ability>> abilities, int horizon) {
    // The goal is a place at any time, so there is no one state to search back from.
    return generate(
        TestGraphs.withWaiting(),
        abilities.filter(some -> !some.contains(Ability.REVERSIBLE)),
        horizon);
  }

  private static Arbitrary<Scenario> generate(
      Arbitrary<TestGraph> graphs, Arbitrary<Set<Ability>> abilities, int horizon) {
    return Combinators.combine(
            graphs,
            abilities,
            Arbitraries.just(horizon),
            Arbitraries.integers().between(0, 255).withDistribution(RandomDistribution.uniform()),
            Timing.any(),
            Weights.any())
        .as(Scenario::new);
  }

  /** The same search, left to run to its end in one go. */
  public Scenario withoutStops() {
    Timing once = new Timing(timing.threads(), timing.choices().subList(0, 1));
    return new Scenario(graph, abilities, horizon, variant, once, weights);
  }

  public boolean has(Ability ability) {
    return abilities.contains(ability);
  }

  /** One of {@code sides} choices, which is the same for the same variant and keys. */
  int choose(int sides, int first, int second) {
    return Dice.roll(sides, variant, 1000 * first, second);
  }
}
