package dev.edgewise.lattice;

import dev.edgewise.testkit.DomainContract;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** The lattice's plug-ins, in every combination, under the kit that strangers use. */
class LatticeContractTest extends DomainContract {
  @Override
  protected String domain() {
    return "lattice";
  }

  @Override
  protected Arbitrary<Map<String, String>> problems() {
    return Combinators.combine(
            Arbitraries.of("base", "clearance", "occupancy"),
            Arbitraries.of("obstacles", "euclidean"),
            Arbitraries.of("end-pose", "blind"),
            Arbitraries.of("radius=0", "radius=0.8", "polygon=1,0.4 -0.3,0.4 -0.3,-0.4 1,-0.4"),
            Arbitraries.of(
                "turning-radius=1", "reverse=false", "tolerance=0.6", "heading-tolerance=1"))
        .as(
            (cost, heuristic, estimate, shape, more) -> {
              Map<String, String> options =
                  new HashMap<>(
                      Map.of(
                          "map",
                          "builtin:yard.yaml",
                          "start",
                          "9,7.5,0",
                          "goal",
                          "12.5,7.5,0",
                          "cost",
                          cost,
                          "heuristic",
                          heuristic,
                          "estimate",
                          estimate));
              Stream.of(shape, more)
                  .map(pair -> pair.split("=", 2))
                  .forEach(pair -> options.put(pair[0], pair[1]));
              return options;
            });
  }
}
