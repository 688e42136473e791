package dev.edgewise.testkit.internal.planner;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/**
 * The threads of a simulated search, and the order in which its evaluations finish.
 *
 * @param choices used in turn, again and again, for each decision of the scheduler
 */
public record Timing(int threads, List<Integer> choices) {

  public static Arbitrary<Timing> any() {
    return Combinators.combine(
            Arbitraries.oneOf(
                Arbitraries.integers().between(1, 4), Arbitraries.integers().between(1, 64)),
            Arbitraries.integers().between(0, 255).list().ofMinSize(1).ofMaxSize(40))
        .as(Timing::new);
  }
}
