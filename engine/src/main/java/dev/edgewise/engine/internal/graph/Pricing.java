package dev.edgewise.engine.internal.graph;

import static java.util.Objects.requireNonNull;

import dev.edgewise.api.CostFunction;
import dev.edgewise.api.Outcome;
import dev.edgewise.api.Reversible;
import org.jspecify.annotations.Nullable;

/** Turns what an evaluator found into an outcome with its final cost, which is finite. */
public final class Pricing {
  private Pricing() {}

  /** Throws if the evaluator or the cost function broke its contract. */
  public static <S, A> Outcome<S> priced(
      S from, A by, @Nullable Outcome<S> found, CostFunction<S, A> costs) {
    if (!(requireNonNull(found, "the outcome is null") instanceof Outcome.Reached<S> reached)) {
      return found;
    }
    double base = reached.cost();
    if (!(base >= 0)) {
      throw new ArithmeticException("its cost is " + base + ", but must be 0 or more");
    }
    if (base == Double.POSITIVE_INFINITY) {
      return Outcome.blocked();
    }
    double cost = costs.cost(from, by, reached.state(), base);
    if (cost == base) {
      return reached;
    }
    if (Double.isNaN(cost) || Costs.below(cost, base)) {
      throw new ArithmeticException(
          "the cost function gave " + cost + ", but must give at least the base cost " + base);
    }
    return Double.isInfinite(cost) ? Outcome.blocked() : Outcome.reached(reached.state(), cost);
  }

  /** The costs of edges that a search from the goal finds, and a path takes the other way. */
  public static <S, A> CostFunction<S, A> backwards(
      CostFunction<S, A> forwards, Reversible<S, A> back) {
    return new CostFunction<>() {
      @Override
      public double cost(S from, A action, S to, double base) {
        return forwards.cost(to, back.reverse(from, action, to), from, base);
      }

      @Override
      public double estimate(S from, A action, S to, double base) {
        return forwards.estimate(to, back.reverse(from, action, to), from, base);
      }
    };
  }
}
