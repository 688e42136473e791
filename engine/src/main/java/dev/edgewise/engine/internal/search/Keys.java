package dev.edgewise.engine.internal.search;

import dev.edgewise.engine.internal.graph.Costs;

/** The keys of OPEN. */
public final class Keys {
  /** Low bits that are rounded away, so that keys which are equal but for rounding do tie. */
  private static final long NOISE = (1 << 10) - 1;

  private Keys() {}

  /** g + w·h; infinite only at a dead end. */
  public static double of(double g, double weight, double h) {
    double key = h == Double.POSITIVE_INFINITY ? h : Math.min(g + weight * h, Double.MAX_VALUE / 2);
    return Double.longBitsToDouble((Double.doubleToRawLongBits(key) + NOISE / 2) & ~NOISE);
  }

  /** The highest weight at which a state's key undercuts {@code cost}. */
  public static double highestUsefulWeight(double g, double h, double cost) {
    return h == 0 ? Double.POSITIVE_INFINITY : (cost * (1 - 4 * Costs.TOLERANCE) - g) / h;
  }
}
