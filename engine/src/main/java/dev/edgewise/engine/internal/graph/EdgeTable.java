package dev.edgewise.engine.internal.graph;

import java.util.Arrays;

/**
 * The edge cache: two longs per edge, in pages. Edges far outnumber states, and pages grow without
 * the spare room and the copying of one large array.
 */
final class EdgeTable {
  static final int BYTES_PER_EDGE = 2 * Long.BYTES;

  // What stands in place of the target until there is one.
  static final int BLOCKED = -1;
  static final int FAILED = -2;
  static final int PENDING = -3;
  static final int UNKNOWN = -4;

  private static final int PAGE_BITS = 10;
  private static final int PAGE_EDGES = 1 << PAGE_BITS;

  private long[][] pages = new long[4][];
  private int size;

  int size() {
    return size;
  }

  /** Adds {@code count} unknown edges that leave {@code source}, and gives the first. */
  int add(int source, int count) {
    int first = size;
    size = Math.addExact(size, count);
    for (int edge = first; edge < size; edge++) {
      if (slot(edge) == 0) {
        addPage(edge >>> PAGE_BITS);
      }
      page(edge)[slot(edge)] = ends(source, UNKNOWN);
    }
    return first;
  }

  int source(int edge) {
    return (int) (page(edge)[slot(edge)] >>> Integer.SIZE);
  }

  int target(int edge) {
    return (int) page(edge)[slot(edge)];
  }

  double cost(int edge) {
    return Double.longBitsToDouble(page(edge)[slot(edge) + 1]);
  }

  /** Stores an outcome, and gives the edge's source, which the caller usually needs next. */
  int set(int edge, int target, double cost) {
    long[] page = page(edge);
    int slot = slot(edge);
    int source = (int) (page[slot] >>> Integer.SIZE);
    page[slot] = ends(source, target);
    page[slot + 1] = Double.doubleToRawLongBits(cost);
    return source;
  }

  private void addPage(int index) {
    if (index == pages.length) {
      pages = Arrays.copyOf(pages, 2 * index);
    }
    pages[index] = new long[2 * PAGE_EDGES];
  }

  private long[] page(int edge) {
    return pages[edge >>> PAGE_BITS];
  }

  private static int slot(int edge) {
    return 2 * (edge & (PAGE_EDGES - 1));
  }

  private static long ends(int source, int target) {
    return (long) source << Integer.SIZE | Integer.toUnsignedLong(target);
  }
}
