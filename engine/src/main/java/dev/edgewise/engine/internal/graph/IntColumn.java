package dev.edgewise.engine.internal.graph;

import java.util.Arrays;

/**
 * An int for each state or edge. It grows by pages, so it never copies and has little spare room.
 */
public final class IntColumn {
  private static final int PAGE_BITS = 12;
  private static final int PAGE_SIZE = 1 << PAGE_BITS;

  private final int initial;
  private int[][] pages = new int[4][];
  private int pageCount;

  /** A column whose entries are {@code initial} until they are set. */
  public IntColumn(int initial) {
    this.initial = initial;
  }

  /** Makes every index up to this one usable. */
  public void growTo(int index) {
    while (index >>> PAGE_BITS >= pageCount) {
      addPage();
    }
  }

  public int get(int index) {
    return pages[index >>> PAGE_BITS][index & (PAGE_SIZE - 1)];
  }

  public void set(int index, int value) {
    pages[index >>> PAGE_BITS][index & (PAGE_SIZE - 1)] = value;
  }

  long bytes() {
    return (long) pageCount * PAGE_SIZE * Integer.BYTES;
  }

  private void addPage() {
    if (pageCount == pages.length) {
      pages = Arrays.copyOf(pages, 2 * pageCount);
    }
    int[] page = new int[PAGE_SIZE];
    Arrays.fill(page, initial);
    pages[pageCount++] = page;
  }
}
