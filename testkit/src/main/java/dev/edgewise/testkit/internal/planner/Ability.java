package dev.edgewise.testkit.internal.planner;

import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomDistribution;

/** What a generated search may have besides its graph. */
public enum Ability {
  /** A sequence of graphs, each with some of the edges. */
  REFINER,
  /** Proposals that are blocked, dearer, lead nowhere, or take edges that no graph has. */
  SMOOTHER,
  REVERSIBLE,
  ASYNC,
  /** A surcharge on some edges, which differs between an edge and its mirror image. */
  COST_FUNCTION,
  CHEAP_ACTIONS,
  STATE_PACKER,
  /** A delay of zero, so that every edge goes to a worker. */
  DELAY;

  public static Arbitrary<Set<Ability>> any() {
    return Arbitraries.of(Ability.class)
        .set()
        .ofMaxSize(values().length)
        .withSizeDistribution(RandomDistribution.uniform());
  }
}
