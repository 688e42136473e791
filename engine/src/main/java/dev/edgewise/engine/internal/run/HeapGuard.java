package dev.edgewise.engine.internal.run;

import java.lang.ref.SoftReference;
import java.util.function.LongPredicate;

/**
 * Stops searches before the heap is gone. A search's own estimate of its size catches the usual
 * case early. For large states, or many searches at once, there is a reserve that the JVM must free
 * before it throws OutOfMemoryError: once it is gone, the heap is full.
 */
final class HeapGuard {
  private static final double SHARE_OF_HEAP = 0.6;
  private static final int RESERVE_BYTES = 4 << 20;

  /** Beyond this, edge numbers could overflow an int. */
  private static final long MAX_BYTES = 30L << 30;

  private final long budget =
      Math.min(MAX_BYTES, (long) (SHARE_OF_HEAP * (double) Runtime.getRuntime().maxMemory()));
  private volatile SoftReference<byte[]> reserve = newReserve();

  /** Gives a test for one run of a search: whether one of so many bytes must stop. */
  LongPredicate arm() {
    // The JVM may also free a reserve that has lain unused.
    if (reserve.get() == null) {
      reserve = newReserve();
    }
    SoftReference<byte[]> armed = reserve;
    return bytes -> bytes > budget || armed.get() == null;
  }

  private static SoftReference<byte[]> newReserve() {
    return new SoftReference<>(new byte[RESERVE_BYTES]);
  }
}
