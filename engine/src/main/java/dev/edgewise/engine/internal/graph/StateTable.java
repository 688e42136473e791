package dev.edgewise.engine.internal.graph;

import java.util.List;
import org.eclipse.collections.impl.list.mutable.FastList;

/**
 * Numbers states in the order in which they are met.
 *
 * <p>Most of a cheap search's time would go here, in cache misses. A library map reads each key
 * that it probes, and calls its {@code equals}. This table keeps the hash beside the number, so it
 * reads only the state that matches, and it keeps states with consecutive hashes, which are often
 * neighbours, in one cache line.
 */
final class StateTable<S> {
  private static final int GOLDEN_RATIO = 0x9E3779B9;
  private static final int LINE_BITS = 3;

  /** Past the cache line, and odd, so that probing visits every slot. */
  private static final int PROBE_STEP = (1 << LINE_BITS) + 1;

  private final FastList<S> states = new FastList<>();

  /** A state's hash, then its number plus one; zero if empty. At most half are in use. */
  private long[] slots = new long[64];

  private int lastSlot;
  private final int[] guesses = new int[64];

  int size() {
    return states.size();
  }

  S get(int number) {
    return states.get(number);
  }

  /** The state's number; for a new state, the size before the call. */
  int intern(S state) {
    if (2 * states.size() >= slots.length) {
      grow();
    }
    int hash = state.hashCode();
    int slot = home(hash);
    for (long entry = slots[slot]; entry != 0; entry = slots[slot]) {
      if ((int) (entry >>> Integer.SIZE) == hash && state.equals(states.get((int) entry - 1))) {
        return (int) entry - 1;
      }
      slot = after(slot);
    }
    states.add(state);
    slots[slot] = (long) hash << Integer.SIZE | states.size();
    lastSlot = slot;
    return states.size() - 1;
  }

  /**
   * Pulls into the cache what interning these states will read. Interning one waits for memory
   * three times in a row; here the reads for different states do not depend on each other, and
   * overlap.
   */
  void prefetch(List<S> coming) {
    int count = Math.min(coming.size(), guesses.length);
    for (int index = 0; index < count; index++) {
      guesses[index] = home(coming.get(index).hashCode());
    }
    for (int index = 0; index < count; index++) {
      guesses[index] = Math.max(0, (int) slots[guesses[index]] - 1);
    }
    for (int index = 0; index < count; index++) {
      // Any use of the state will do, as long as the compiler cannot drop it.
      guesses[index] = states.get(guesses[index]) instanceof Record ? 1 : 0;
    }
  }

  /** Undoes the last {@link #intern}, which must have added a state. */
  void forgetLast() {
    slots[lastSlot] = 0;
    states.remove(states.size() - 1);
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long entry : old) {
      if (entry != 0) {
        int slot = home((int) (entry >>> Integer.SIZE));
        while (slots[slot] != 0) {
          slot = after(slot);
        }
        slots[slot] = entry;
      }
    }
  }

  private int home(int hash) {
    int mask = slots.length - 1;
    int line = ((hash >>> LINE_BITS) * GOLDEN_RATIO) >>> Integer.numberOfLeadingZeros(mask);
    return line ^ (hash & ((1 << LINE_BITS) - 1));
  }

  private int after(int slot) {
    return (slot + PROBE_STEP) & (slots.length - 1);
  }
}
