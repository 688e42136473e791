package dev.edgewise.engine.internal.lifecycle;

import dev.edgewise.engine.internal.graph.Costs;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A lower bound on the cost of every path, and what it is worth. Every claim that a search makes
 * comes from here: a bound, that a path is optimal, or that there is none.
 *
 * @param lowerBound as the planner reported it
 * @param scope what it speaks of, if not the whole problem
 * @param isTrusted false once a heuristic or an estimate was caught wrong
 * @param widening by how much rounding in a user's heuristic may have raised it
 */
record Proof(double lowerBound, @Nullable Scope scope, boolean isTrusted, double widening) {
  static final Proof NONE = new Proof(0, null, true, 1);

  /**
   * A graph that paths need not keep to.
   *
   * @param number tells apart graphs with one description
   * @param isSample whether it is only a sample, which cannot prove that there is no path
   */
  record Scope(int number, String description, boolean isSample) {}

  Proof withLowerBound(double higher) {
    return new Proof(higher, scope, isTrusted, widening);
  }

  /** Nothing is proved of a new scope yet. */
  Proof inNewScope(String description, boolean isSample) {
    Scope next = new Scope(scopeNumber() + 1, description, isSample);
    return new Proof(0, next, isTrusted, widening);
  }

  Proof distrusted() {
    return new Proof(lowerBound, scope, false, widening);
  }

  Proof widenedBy(double factor) {
    return new Proof(lowerBound, scope, isTrusted, Math.max(widening, factor));
  }

  /** This, with what has since come to light about the heuristics. */
  Proof correctedBy(Proof later) {
    return new Proof(lowerBound, scope, later.isTrusted, later.widening);
  }

  /** This, proving nothing unless it speaks of the same graph. */
  Proof limitedToScopeOf(Proof later) {
    return scopeNumber() == later.scopeNumber() ? this : distrusted();
  }

  Optional<String> scopeDescription() {
    return Optional.ofNullable(scope).map(Scope::description);
  }

  boolean rulesOutAnyPath() {
    return isTrusted && Double.isInfinite(lowerBound) && (scope == null || !scope.isSample);
  }

  /**
   * The most that a path of this cost can cost beyond the optimum, as a factor; may be infinite.
   */
  double ratioOf(double cost) {
    if (!isTrusted) {
      return Double.POSITIVE_INFINITY;
    }
    double least = lowerBound / widening;
    return Costs.below(least, cost) ? cost / least : 1;
  }

  OptionalDouble boundOf(double cost) {
    double ratio = ratioOf(cost);
    return Double.isFinite(ratio) ? OptionalDouble.of(ratio) : OptionalDouble.empty();
  }

  private int scopeNumber() {
    return scope == null ? 0 : scope.number;
  }
}
