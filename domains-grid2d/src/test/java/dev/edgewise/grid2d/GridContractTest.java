package dev.edgewise.grid2d;

import dev.edgewise.testkit.DomainContract;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** The built-in plug-ins, in every combination, under the kit that strangers use. */
class GridContractTest extends DomainContract {
  @Override
  protected String domain() {
    return "grid2d";
  }

  @Override
  protected Arbitrary<Map<String, String>> problems() {
    return Combinators.combine(
            Arbitraries.of("eight", "eight-cut", "four"),
            Arbitraries.of("euclidean", "random"),
            Arbitraries.of("octile", "euclidean", "zero"),
            Arbitraries.of("fast", "cells"),
            Arbitraries.of("end-pose", "blind"),
            Arbitraries.integers().between(1, 3),
            Arbitraries.integers().between(1, 4))
        .as(
            (actions, cost, heuristic, check, estimate, step, footprint) ->
                Map.of(
                    "map",
                    "builtin:depot.map",
                    "start",
                    "6,30",
                    "goal",
                    "30,24",
                    "actions",
                    actions,
                    "cost",
                    cost,
                    "heuristic",
                    heuristic,
                    "check",
                    check,
                    "estimate",
                    estimate,
                    "step",
                    step.toString(),
                    footprint == 4 ? "tolerance" : "footprint",
                    footprint.toString()));
  }
}
