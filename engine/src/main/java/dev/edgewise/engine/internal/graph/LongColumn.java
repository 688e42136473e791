package dev.edgewise.engine.internal.graph;

import java.util.Arrays;

/** As {@link IntColumn}, for longs. */
public final class LongColumn {
  private static final int PAGE_BITS = 12;
  private static final int PAGE_SIZE = 1 << PAGE_BITS;

  private final long initial;
  private long[][] pages = new long[4][];
  private int pageCount;

  /** A column whose entries are {@code initial} until they are set. */
  public LongColumn(long initial) {
    this.initial = initial;
  }

  /** Makes every index up to this one usable. */
  public void growTo(int index) {
    while (index >>> PAGE_BITS >= pageCount) {
      addPage();
    }
  }

  public long get(int index) {
    return pages[index >>> PAGE_BITS][index & (PAGE_SIZE - 1)];
  }

  public void set(int index, long value) {
    pages[index >>> PAGE_BITS][index & (PAGE_SIZE - 1)] = value;
  }

  long bytes() {
    return (long) pageCount * PAGE_SIZE * Long.BYTES;
  }

  private void addPage() {
    if (pageCount == pages.length) {
      pages = Arrays.copyOf(pages, 2 * pageCount);
    }
    long[] page = new long[PAGE_SIZE];
    Arrays.fill(page, initial);
    pages[pageCount++] = page;
  }
}
