package dev.edgewise.engine.internal.search;

import dev.edgewise.engine.internal.graph.Costs;

/** The keys of OPEN. */
public final class Keys {
  private Keys() {}

  /** g + w·h, or the largest double if that overflows; infinite only at a dead end. */
  public static double of(double g, double weight, double h) {
    double key = g + weight * h;
    return key < Double.POSITIVE_INFINITY || h == Double.POSITIVE_INFINITY ? key : Double.MAX_VALUE;
  }

  /** The highest weight at which a state's key undercuts {@code cost}. */
  public static double highestUsefulWeight(double g, double h, double cost) {
    return h == 0 ? Double.POSITIVE_INFINITY : (cost * (1 - 4 * Costs.TOLERANCE) - g) / h;
  }
}
