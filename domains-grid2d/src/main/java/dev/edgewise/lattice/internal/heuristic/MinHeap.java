package dev.edgewise.lattice.internal.heuristic;

import java.util.Arrays;

/** A binary heap of packed states, least key first. A state may be in it several times. */
final class MinHeap {
  private long[] states = new long[256];
  private double[] keys = new double[states.length];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  double leastKey() {
    return keys[0];
  }

  void push(long state, double key) {
    if (size == states.length) {
      states = Arrays.copyOf(states, 2 * size);
      keys = Arrays.copyOf(keys, 2 * size);
    }
    rise(size++, state, key);
  }

  long pop() {
    long least = states[0];
    size--;
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      child += child + 1 < size && keys[child + 1] < keys[child] ? 1 : 0;
      move(child, hole);
      hole = child;
    }
    rise(hole, states[size], keys[size]);
    return least;
  }

  private void rise(int from, long state, double key) {
    int hole = from;
    for (; hole > 0 && keys[(hole - 1) / 2] > key; hole = (hole - 1) / 2) {
      move((hole - 1) / 2, hole);
    }
    states[hole] = state;
    keys[hole] = key;
  }

  private void move(int from, int to) {
    states[to] = states[from];
    keys[to] = keys[from];
  }
}
