package dev.edgewise.lattice.internal.heuristic;

import java.util.Arrays;

/**
 * A search's label for a state, in one {@code double}: its cost so far, which is infinite until the
 * state is reached, and negated while the state is closed.
 */
final class Labels {
  static final double UNREACHED = Double.POSITIVE_INFINITY;

  /** The same moves, summed in another order, must not open a state again. */
  private static final double ROUNDING = 1 + 1e-14;

  private Labels() {}

  static double[] unreached(int count) {
    double[] labels = new double[count];
    Arrays.fill(labels, UNREACHED);
    return labels;
  }

  static boolean isClosed(double label) {
    return Double.doubleToRawLongBits(label) < 0;
  }

  static boolean improves(double cost, double label) {
    return cost * ROUNDING < Math.abs(label);
  }
}
