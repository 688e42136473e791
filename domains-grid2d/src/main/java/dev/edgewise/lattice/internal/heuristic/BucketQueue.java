package dev.edgewise.lattice.internal.heuristic;

import java.util.Arrays;
import java.util.function.LongConsumer;

/**
 * A queue of packed states for a search whose keys never fall (Dial, 1969). It sorts keys only into
 * buckets, so within one the search must expand a state again if it gets cheaper. Once a bucket is
 * drained, the costs of its states are final.
 */
final class BucketQueue {
  /** Buckets from the current one on. States beyond them wait in a heap. */
  private static final int RING = 1 << 13;

  /** Slots. A bucket is a list of chunks, whose first slots link them. */
  private static final int CHUNK = 32;

  private static final int NONE = 0;

  private final double width;
  private final double perWidth;
  private final MinHeap beyond = new MinHeap();

  /** For each bucket, the slot after its last state. */
  private final int[] ends = new int[RING];

  private long[] slots = new long[64 * CHUNK];
  private int unusedFrom = CHUNK;
  private int freeChunk = NONE;
  private int inRing;
  private double current;
  private int currentIndex;

  /** Takes the range of keys in one bucket. */
  BucketQueue(double width) {
    this.width = width;
    this.perWidth = 1 / width;
  }

  boolean isEmpty() {
    return inRing == 0 && beyond.isEmpty();
  }

  /** No key in the queue is less. */
  double leastKey() {
    return current * width;
  }

  /** Whether the key belongs in a bucket after the current one. */
  boolean isLater(double key) {
    return key * perWidth - current >= 1;
  }

  void push(long state, double key) {
    double ahead = key * perWidth - current;
    if (ahead < RING) {
      add(state, ahead);
    } else {
      beyond.push(state, key * perWidth);
    }
  }

  /** Hands over the states of the first bucket that has any, and those that join it meanwhile. */
  void drainBucket(LongConsumer expand) {
    while (ends[currentIndex] == NONE) {
      advance();
    }
    // In rounds, as depth first could correct one state exponentially often.
    for (int end = ends[currentIndex]; end != NONE; end = ends[currentIndex]) {
      ends[currentIndex] = NONE;
      while (end != NONE) {
        end = drainChunk(end, expand);
      }
    }
  }

  private int drainChunk(int end, LongConsumer expand) {
    int chunk = (end - 1) & -CHUNK;
    for (int slot = chunk + 1; slot < end; slot++) {
      expand.accept(slots[slot]);
    }
    inRing -= end - chunk - 1;
    int next = (int) slots[chunk];
    slots[chunk] = freeChunk;
    freeChunk = chunk;
    return next;
  }

  private void advance() {
    current = inRing == 0 ? Math.floor(beyond.leastKey()) : current + 1;
    currentIndex = (currentIndex + 1) % RING;
    while (!beyond.isEmpty() && beyond.leastKey() - current < RING) {
      double ahead = beyond.leastKey() - current;
      add(beyond.pop(), ahead);
    }
  }

  private void add(long state, double ahead) {
    int bucket = (currentIndex + Math.max(0, (int) ahead)) & (RING - 1);
    int end = ends[bucket];
    if ((end & (CHUNK - 1)) == 0) {
      int chunk = takeChunk();
      slots[chunk] = end;
      end = chunk + 1;
    }
    slots[end] = state;
    ends[bucket] = end + 1;
    inRing++;
  }

  private int takeChunk() {
    int chunk = freeChunk;
    if (chunk != NONE) {
      freeChunk = (int) slots[chunk];
      return chunk;
    }
    if (unusedFrom == slots.length) {
      slots = Arrays.copyOf(slots, 2 * slots.length);
    }
    unusedFrom += CHUNK;
    return unusedFrom - CHUNK;
  }
}
