package dev.edgewise.engine.internal.graph;

import java.util.Arrays;

/** As {@link IntColumn}, for longs that are zero until they are set. */
final class LongColumn {
  private long[] head = new long[0];
  private long[][] pages = new long[0][];
  private int capacity;

  /** Makes every index up to this one usable. */
  void growTo(int index) {
    while (index >= capacity) {
      grow();
    }
  }

  long get(int index) {
    return index < head.length ? head[index] : pages[Pages.page(index)][Pages.offset(index)];
  }

  void set(int index, long value) {
    if (index < head.length) {
      head[index] = value;
    } else {
      pages[Pages.page(index)][Pages.offset(index)] = value;
    }
  }

  long bytes() {
    return (long) capacity * Long.BYTES;
  }

  private void grow() {
    int larger = Pages.capacityAfter(capacity);
    if (larger <= Pages.HEAD) {
      head = Arrays.copyOf(head, larger);
    } else {
      pages = Pages.with(pages, capacity, new long[Pages.SIZE]);
    }
    capacity = larger;
  }
}
