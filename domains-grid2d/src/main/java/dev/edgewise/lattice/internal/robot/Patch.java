package dev.edgewise.lattice.internal.robot;

import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A set of cells near 0, 0 that is being drawn. */
final class Patch {
  /** Far enough left for any footprint on any primitive. */
  private static final int LEFT = -4096;

  private final Map<Integer, BitSet> rows = new TreeMap<>();

  void add(int left, int right, int y) {
    rows.computeIfAbsent(y, any -> new BitSet()).set(left - LEFT, right - LEFT + 1);
  }

  void addAll(Patch other) {
    other.rows.forEach((y, row) -> rows.computeIfAbsent(y, any -> new BitSet()).or(row));
  }

  void removeAll(Patch other) {
    rows.forEach((y, row) -> row.andNot(other.rows.getOrDefault(y, new BitSet())));
  }

  Spans toSpans() {
    IntStream.Builder spans = IntStream.builder();
    rows.forEach(
        (y, row) -> {
          for (int left = row.nextSetBit(0);
              left >= 0;
              left = row.nextSetBit(row.nextClearBit(left))) {
            spans.add(left + LEFT).add(row.nextClearBit(left) - 1 + LEFT).add(y);
          }
        });
    return new Spans(spans.build().toArray());
  }
}
