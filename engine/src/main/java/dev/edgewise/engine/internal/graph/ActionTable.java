package dev.edgewise.engine.internal.graph;

import java.util.ArrayList;
import java.util.List;

/**
 * Numbers the edges, in a row for each state whose actions are listed, and finds an edge's source.
 *
 * <p>Rows are numbered in the order in which they are added. One bit for each edge marks where a
 * row begins, so an edge's row is a count of bits and no edge needs to store its source.
 */
final class ActionTable<A> {
  private static final int UNLISTED = -1;

  /** The row of all states that have no actions. */
  private static final int EMPTY = 0;

  private static final int BLOCK_BITS = 5;

  /** A reference, with room to grow. */
  private static final int BYTES_PER_LIST = 6;

  private final IntColumn rowOfState = new IntColumn(UNLISTED);

  /** Two for each row: its first edge, then its state. After the last comes the next free edge. */
  private final IntColumn rows = new IntColumn(0);

  private final List<List<A>> lists = new ArrayList<>();

  /** For each 32 edges: the last row that begins before them, over a bit for each that begins. */
  private final LongColumn blocks = new LongColumn();

  private int edgeCount;

  ActionTable() {
    lists.add(List.of());
    rows.growTo(2);
  }

  int edgeCount() {
    return edgeCount;
  }

  long bytes() {
    return rowOfState.bytes()
        + rows.bytes()
        + blocks.bytes()
        + (long) lists.size() * BYTES_PER_LIST;
  }

  /** Makes room for a new state. */
  void growTo(int state) {
    rowOfState.growTo(state);
  }

  boolean isListed(int state) {
    return rowOfState.get(state) != UNLISTED;
  }

  /** Numbers a state's edges. If the heap runs out meanwhile, nothing has changed. */
  void add(int state, List<A> actions, int degree) {
    if (degree == 0) {
      rowOfState.set(state, EMPTY);
      return;
    }
    int row = lists.size();
    int first = edgeCount;
    int end = Math.addExact(first, degree);
    rows.growTo(2 * row + 2);
    blocks.growTo(end >>> BLOCK_BITS);
    lists.add(actions);

    rows.set(2 * row + 1, state);
    rows.set(2 * row + 2, end);
    int block = first >>> BLOCK_BITS;
    blocks.set(block, blocks.get(block) | Integer.toUnsignedLong(1 << first));
    while (++block <= end >>> BLOCK_BITS) {
      blocks.set(block, (long) row << Integer.SIZE);
    }
    rowOfState.set(state, row);
    edgeCount = end;
  }

  int firstEdge(int state) {
    return rows.get(2 * rowOfState.get(state));
  }

  int degree(int state) {
    int row = rowOfState.get(state);
    return rows.get(2 * row + 2) - rows.get(2 * row);
  }

  List<A> actions(int state) {
    return lists.get(rowOfState.get(state));
  }

  int source(int edge) {
    return rows.get(2 * rowOf(edge) + 1);
  }

  private int rowOf(int edge) {
    long block = blocks.get(edge >>> BLOCK_BITS);
    // The shift drops the bits of later edges.
    return (int) (block >>> Integer.SIZE) + Integer.bitCount((int) block << ~edge);
  }
}
