package dev.edgewise.lattice.internal.guide;

import java.util.Arrays;

/** A binary heap of cells, least key first. A cell may be in it several times. */
final class CellQueue {
  private int[] cells = new int[1024];
  private double[] keys = new double[cells.length];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  void push(int cell, double key) {
    if (size == cells.length) {
      cells = Arrays.copyOf(cells, 2 * size);
      keys = Arrays.copyOf(keys, 2 * size);
    }
    rise(size++, cell, key);
  }

  int pop() {
    int least = cells[0];
    size--;
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      child += child + 1 < size && keys[child + 1] < keys[child] ? 1 : 0;
      move(child, hole);
      hole = child;
    }
    rise(hole, cells[size], keys[size]);
    return least;
  }

  private void rise(int from, int cell, double key) {
    int hole = from;
    for (; hole > 0 && keys[(hole - 1) / 2] > key; hole = (hole - 1) / 2) {
      move((hole - 1) / 2, hole);
    }
    cells[hole] = cell;
    keys[hole] = key;
  }

  private void move(int from, int to) {
    cells[to] = cells[from];
    keys[to] = keys[from];
  }
}
