package dev.edgewise.engine.internal.graph;

import java.util.Arrays;

/**
 * The layout of a column. Its head is one array that doubles, which is the quickest to read. The
 * rest is in pages, so that a large search neither copies its columns nor holds much spare room.
 */
final class Pages {
  /** The most entries in the head. */
  static final int HEAD = 1 << 18;

  private static final int BITS = 12;

  /** Small beside the garbage collector's regions, whose ends a page cannot straddle. */
  static final int SIZE = 1 << BITS;

  private static final int LEAST_HEAD = 64;

  private Pages() {}

  static int capacityAfter(int capacity) {
    return capacity < HEAD ? Math.max(LEAST_HEAD, 2 * capacity) : Math.addExact(capacity, SIZE);
  }

  static int page(int index) {
    return index >>> BITS;
  }

  static int offset(int index) {
    return index & (SIZE - 1);
  }

  /** Puts in the page for an index, and gives the array of pages, which may be a longer one. */
  static <P> P[] with(P[] pages, int index, P page) {
    P[] enough = page(index) < pages.length ? pages : Arrays.copyOf(pages, 2 * page(index));
    enough[page(index)] = page;
    return enough;
  }
}
