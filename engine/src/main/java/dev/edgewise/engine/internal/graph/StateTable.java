package dev.edgewise.engine.internal.graph;

import static java.util.Objects.requireNonNull;

import dev.edgewise.api.StatePacker;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Numbers states in the order in which they are met, and keeps what is known of each.
 *
 * <p>A state is found by its key, which is the packed state or, without a {@link StatePacker}, its
 * hash code. Most of a cheap search's time would go here, in cache misses, and a library map has
 * several for each look-up. This table keeps consecutive keys, which are often neighbours, in one
 * cache line, and a state's key beside the heuristic that is needed next.
 */
final class StateTable<S> {
  static final int ABSENT = -1;

  /** A reference with room to grow, and a small object. */
  private static final int BYTES_PER_OBJECT = 32;

  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;
  private static final int LINE_BITS = 4;

  /** Past the cache line, and odd, so that probing visits every slot. */
  private static final int PROBE_STEP = (1 << LINE_BITS) + 1;

  /** With fewer slots, speed counts for more than room, and at most a quarter are in use. */
  private static final int SMALL = 1 << 18;

  private static final long GOAL = Long.MIN_VALUE;

  private final @Nullable StatePacker<S> packer;
  private final List<S> objects = new ArrayList<>();

  /** Two for each state: its key, then its heuristic with {@link #GOAL} as the sign. */
  private final LongColumn rows = new LongColumn();

  /**
   * Zero, or a state's number plus one under bits of its hash, which spare reading the rows of most
   * other states. At most half are in use.
   */
  private int[] slots = new int[1 << 8];

  private int size;

  StateTable(@Nullable StatePacker<S> packer) {
    this.packer = packer;
  }

  int size() {
    return size;
  }

  long bytes() {
    return rows.bytes()
        + (long) slots.length * Integer.BYTES
        + (long) objects.size() * BYTES_PER_OBJECT;
  }

  S get(int number) {
    if (packer == null) {
      return objects.get(number);
    }
    try {
      return packer.unpack(key(number));
    } catch (Throwable e) {
      throw Blame.failed("unpacking the state " + key(number), e);
    }
  }

  double heuristic(int number) {
    return Double.longBitsToDouble(rows.get(2 * number + 1) & ~GOAL);
  }

  boolean isGoal(int number) {
    return (rows.get(2 * number + 1) & GOAL) != 0;
  }

  /** Throws unless a packed state unpacks to an equal one, so no two states are ever confused. */
  long keyOf(S state) {
    if (packer == null) {
      return Integer.toUnsignedLong(state.hashCode());
    }
    long key = packer.pack(state);
    if (!state.equals(packer.unpack(key))) {
      throw new IllegalStateException(
          "the state packer turns %s into %s, and that into %s"
              .formatted(Blame.text(state), key, Blame.text(packer.unpack(key))));
    }
    return key;
  }

  boolean arePacked() {
    return packer != null;
  }

  /** The state for a key and, if states are not packed, its object. */
  S resolve(long key, @Nullable S object) {
    return packer == null ? requireNonNull(object) : packer.unpack(key);
  }

  /** Whether a number is that of a state, given as for {@link #resolve}. */
  boolean is(int number, long key, @Nullable S object) {
    return key(number) == key
        && (packer != null || requireNonNull(object).equals(objects.get(number)));
  }

  /** The number of a state, given as for {@link #resolve}; or {@link #ABSENT}. */
  int find(long key, @Nullable S object) {
    int mask = slots.length - 1;
    int hash = hash(key);
    for (int slot = home(key, hash); slots[slot] != 0; slot = (slot + PROBE_STEP) & mask) {
      int number = (slots[slot] ^ tag(hash)) - 1;
      if ((number & ~mask) == 0 && is(number, key, object)) {
        return number;
      }
    }
    return ABSENT;
  }

  /**
   * Gives for each key the number that it most likely has, or {@link #ABSENT}. Finding a state
   * waits for memory twice in a row. Here the reads for different states do not depend on each
   * other, and overlap.
   */
  void guess(long[] keys, int count, int[] numbers) {
    int mask = slots.length - 1;
    if (slots.length > SMALL) {
      prefetch(keys, count, numbers);
    }
    for (int index = 0; index < count; index++) {
      int hash = hash(keys[index]);
      int slot = home(keys[index], hash);
      while (slots[slot] != 0 && (slots[slot] & ~mask) != tag(hash)) {
        slot = (slot + PROBE_STEP) & mask;
      }
      numbers[index] = (slots[slot] & mask) - 1;
    }
  }

  /** Numbers a new state. If the heap runs out meanwhile, nothing has changed. */
  int add(long key, S state, double heuristic, boolean isGoal) {
    if (size >= slots.length / (slots.length < SMALL ? 4 : 2)) {
      grow();
    }
    rows.growTo(2 * size + 1);
    if (packer == null) {
      objects.add(state);
    }
    rows.set(2 * size, key);
    rows.set(2 * size + 1, Double.doubleToRawLongBits(heuristic) | (isGoal ? GOAL : 0));
    insert(size);
    return size++;
  }

  /** The loops have no branch that depends on what they read. */
  private void prefetch(long[] keys, int count, int[] scratch) {
    for (int index = 0; index < count; index++) {
      scratch[index] = slots[home(keys[index], hash(keys[index]))] & (slots.length - 1);
    }
    for (int index = 0; index < count; index++) {
      // Any use of the row will do, as long as the compiler cannot drop it.
      scratch[index] = (int) key(Math.max(0, scratch[index] - 1));
    }
  }

  private long key(int number) {
    return rows.get(2 * number);
  }

  private void grow() {
    slots = new int[Math.multiplyExact(slots.length, 2)];
    for (int number = 0; number < size; number++) {
      insert(number);
    }
  }

  private void insert(int number) {
    long key = key(number);
    int hash = hash(key);
    int slot = home(key, hash);
    while (slots[slot] != 0) {
      slot = (slot + PROBE_STEP) & (slots.length - 1);
    }
    slots[slot] = tag(hash) | (number + 1);
  }

  /** The same for all keys of one cache line. */
  private static int hash(long key) {
    long mixed = (key >>> LINE_BITS) * GOLDEN_RATIO;
    return (int) (((mixed ^ (mixed >>> Integer.SIZE)) * GOLDEN_RATIO) >>> Integer.SIZE);
  }

  private int home(long key, int hash) {
    return (hash ^ ((int) key & ((1 << LINE_BITS) - 1))) & (slots.length - 1);
  }

  private int tag(int hash) {
    return hash & -slots.length;
  }
}
