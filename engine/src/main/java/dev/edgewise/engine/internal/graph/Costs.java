package dev.edgewise.engine.internal.graph;

/** Comparison of costs that differ only by the order in which they were summed. */
public final class Costs {
  /** Relative differences below this are rounding: thousands of additions stay well within it. */
  public static final double TOLERANCE = 1e-12;

  private Costs() {}

  /** Whether {@code a} is less than {@code b} by more than rounding. Neither may be negative. */
  public static boolean below(double a, double b) {
    return a < b * (1 - TOLERANCE);
  }

  /** A guess from the user's code, which counts as zero if it is negative and must not be NaN. */
  static double clamped(double guess, String source) {
    if (Double.isNaN(guess)) {
      throw new ArithmeticException(source + " gave NaN");
    }
    return guess > 0 ? guess : 0;
  }
}
