package dev.edgewise.engine.internal.search;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * An indexed binary heap of states by key. Ties go to the state nearer the goal, then to the one
 * met first, so the order never depends on how the heap was built.
 */
public final class OpenList {
  private static final int ABSENT = -1;

  // Two longs per entry: the key's bits, which order as the key does, then the tie and the state.
  private long[] heap = new long[64];
  private final IntArrayList positions = new IntArrayList();
  private int size;

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  /** The first state. The list must not be empty. */
  public int peek() {
    return stateAt(0);
  }

  /** The least key; infinite if the list is empty. */
  public double minKey() {
    return size == 0 ? Double.POSITIVE_INFINITY : Double.longBitsToDouble(heap[0]);
  }

  /** The state at an index below {@link #size()}, in no useful order. */
  public int stateAt(int index) {
    return (int) heap[2 * index + 1];
  }

  /** Adds a state, or lowers its key. Neither number may be negative. */
  public void put(int state, double key, double tie) {
    while (positions.size() <= state) {
      positions.add(ABSENT);
    }
    int index = positions.get(state);
    if (index == ABSENT) {
      if (2 * size == heap.length) {
        heap = Arrays.copyOf(heap, 2 * heap.length);
      }
      index = size++;
    }
    long rest = (long) Float.floatToRawIntBits((float) tie) << Integer.SIZE | state;
    siftUp(index, Double.doubleToRawLongBits(key), rest);
  }

  /** Removes the first state. The list must not be empty. */
  public int pop() {
    int first = peek();
    removeAt(0);
    return first;
  }

  /** Removes a state if it is there. */
  public void remove(int state) {
    if (state < positions.size() && positions.get(state) != ABSENT) {
      removeAt(positions.get(state));
    }
  }

  /** Empties the list into {@code action}, which must not touch it. */
  public void drain(IntConsumer action) {
    for (int index = 0; index < size; index++) {
      positions.set(stateAt(index), ABSENT);
      action.accept(stateAt(index));
    }
    size = 0;
  }

  private void removeAt(int index) {
    positions.set(stateAt(index), ABSENT);
    if (--size > index) {
      // The last entry belongs near the bottom: sink the hole all the way, then climb back.
      int hole = index;
      for (int child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
        if (child + 1 < size && precedes(heap[2 * child + 2], heap[2 * child + 3], child)) {
          child++;
        }
        place(hole, heap[2 * child], heap[2 * child + 1]);
        hole = child;
      }
      siftUp(hole, heap[2 * size], heap[2 * size + 1]);
    }
  }

  private void siftUp(int from, long key, long rest) {
    int index = from;
    while (index > 0) {
      int parent = (index - 1) >>> 1;
      if (!precedes(key, rest, parent)) {
        break;
      }
      place(index, heap[2 * parent], heap[2 * parent + 1]);
      index = parent;
    }
    place(index, key, rest);
  }

  private boolean precedes(long key, long rest, int index) {
    long other = heap[2 * index];
    return key < other || (key == other && rest < heap[2 * index + 1]);
  }

  private void place(int index, long key, long rest) {
    heap[2 * index] = key;
    heap[2 * index + 1] = rest;
    positions.set((int) rest, index);
  }
}
