package dev.edgewise.engine.internal.graph;

import java.util.Arrays;

/** An int for each state or edge, laid out as {@link Pages} says. */
public final class IntColumn {
  /** Entries are stored XOR this, so that new arrays need no filling. */
  private final int initial;

  private int[] head = new int[0];
  private int[][] pages = new int[0][];
  private int capacity;

  /** A column whose entries are {@code initial} until they are set. */
  public IntColumn(int initial) {
    this.initial = initial;
  }

  /** Makes every index up to this one usable. */
  public void growTo(int index) {
    while (index >= capacity) {
      grow();
    }
  }

  public int get(int index) {
    int stored = index < head.length ? head[index] : pages[Pages.page(index)][Pages.offset(index)];
    return stored ^ initial;
  }

  public void set(int index, int value) {
    if (index < head.length) {
      head[index] = value ^ initial;
    } else {
      pages[Pages.page(index)][Pages.offset(index)] = value ^ initial;
    }
  }

  long bytes() {
    return (long) capacity * Integer.BYTES;
  }

  private void grow() {
    int larger = Pages.capacityAfter(capacity);
    if (larger <= Pages.HEAD) {
      head = Arrays.copyOf(head, larger);
    } else {
      pages = Pages.with(pages, capacity, new int[Pages.SIZE]);
    }
    capacity = larger;
  }
}
