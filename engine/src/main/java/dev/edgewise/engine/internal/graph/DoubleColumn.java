package dev.edgewise.engine.internal.graph;

import java.util.Arrays;

/** As {@link IntColumn}, for doubles. */
public final class DoubleColumn {
  private static final int PAGE_BITS = 12;
  private static final int PAGE_SIZE = 1 << PAGE_BITS;

  private final double initial;
  private double[][] pages = new double[4][];
  private int pageCount;

  /** A column whose entries are {@code initial} until they are set. */
  public DoubleColumn(double initial) {
    this.initial = initial;
  }

  /** Makes every index up to this one usable. */
  public void growTo(int index) {
    while (index >>> PAGE_BITS >= pageCount) {
      addPage();
    }
  }

  public double get(int index) {
    return pages[index >>> PAGE_BITS][index & (PAGE_SIZE - 1)];
  }

  public void set(int index, double value) {
    pages[index >>> PAGE_BITS][index & (PAGE_SIZE - 1)] = value;
  }

  private void addPage() {
    if (pageCount == pages.length) {
      pages = Arrays.copyOf(pages, 2 * pageCount);
    }
    double[] page = new double[PAGE_SIZE];
    Arrays.fill(page, initial);
    pages[pageCount++] = page;
  }
}
