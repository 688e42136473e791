package dev.edgewise.engine.internal.workers;

import java.util.concurrent.atomic.AtomicInteger;

/**
 * Lets one thread at a time do some work, without any thread waiting for it. A thread that finds an
 * owner leaves a mark and moves on, and the owner cannot let go until it has seen the mark.
 *
 * <p>Every transition is an atomic read-and-write of one word, so what a thread wrote before its
 * claim is visible to the owner that serves it, and each owner sees the last one's writes.
 */
public final class Ownership {
  private static final int FREE = 0;
  private static final int OWNED = 1;
  private static final int OWNED_WITH_NEWS = 2;

  private final AtomicInteger state = new AtomicInteger(FREE);

  /** Announces work. True if the caller is now the owner, and must do it. */
  public boolean claim() {
    if (state.getAndSet(OWNED_WITH_NEWS) != FREE) {
      return false;
    }
    state.getAndSet(OWNED);
    return true;
  }

  /** Lets go. False if more work was announced: the caller is still the owner, and must do it. */
  public boolean release() {
    if (state.compareAndSet(OWNED, FREE)) {
      return true;
    }
    state.getAndSet(OWNED);
    return false;
  }

  /** Lets go with the work undone. The caller must see to it that someone claims again. */
  public void abandon() {
    state.getAndSet(FREE);
  }
}
