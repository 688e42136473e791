package dev.edgewise.engine.internal.graph;

import java.util.Arrays;

/** Gives short codes to the first few thousand distinct costs. */
final class CostCodes {
  private static final char EMPTY = 0;

  /** Stands for a cost that came too late to get a code. */
  static final char NONE = Character.MAX_VALUE;

  /** More would not stay in the processor's cache. */
  private static final int MAX_CODES = 1 << 12;

  private static final int SLOTS_PER_CODE = 4;
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private double[] costs = new double[16];

  /** A hash table of the codes, which begin at 1. */
  private char[] slots = new char[SLOTS_PER_CODE * costs.length];

  private int size = 1;

  double cost(char code) {
    return costs[code];
  }

  /** The code of a cost, or {@link #NONE}. */
  char codeOf(double cost) {
    char code = slots[slotOf(cost)];
    return code != EMPTY ? code : size == MAX_CODES ? NONE : add(cost);
  }

  private char add(double cost) {
    if (size == costs.length) {
      grow();
    }
    costs[size] = cost;
    slots[slotOf(cost)] = (char) size;
    return (char) size++;
  }

  private void grow() {
    char[] larger = new char[2 * slots.length];
    costs = Arrays.copyOf(costs, 2 * size);
    slots = larger;
    for (int code = 1; code < size; code++) {
      slots[slotOf(costs[code])] = (char) code;
    }
  }

  /** The slot that holds this cost's code, or else the empty one where it belongs. */
  private int slotOf(double cost) {
    int mask = slots.length - 1;
    long hash = Double.doubleToRawLongBits(cost) * GOLDEN_RATIO;
    int slot = (int) (hash >>> Long.numberOfLeadingZeros(mask));
    while (slots[slot] != EMPTY && costs[slots[slot]] != cost) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
