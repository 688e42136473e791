package dev.edgewise.engine.internal.workers;

import org.jctools.queues.atomic.MpscAtomicArrayQueue;
import org.jspecify.annotations.Nullable;

/**
 * Carries results from the workers to whichever of them owns the search: flat combining (Hendler,
 * Incze, Shavit and Tzafrir, 2010). The owner must {@link #poll} until null before each attempt to
 * {@link #release}; then no result is ever left behind.
 *
 * @param <T> the result type
 */
final class HandOver<T> {
  private final MpscAtomicArrayQueue<T> results;
  private final Ownership ownership = new Ownership();

  /** Makes room for as many results as can be under way. */
  HandOver(int capacity) {
    results = new MpscAtomicArrayQueue<>(Math.max(2, capacity));
  }

  /** Posts a result. True if the caller is now the owner. */
  boolean post(T result) {
    results.add(result);
    return ownership.claim();
  }

  /** Asks for the owner's attention without a result. True if the caller is now the owner. */
  boolean claim() {
    return ownership.claim();
  }

  /** For the owner: the next result, or null. */
  @Nullable T poll() {
    // The strict poll would spin on a half-written result. Its poster has yet to claim, and will.
    return results.relaxedPoll();
  }

  /** For the owner: lets go, unless something was posted meanwhile. */
  boolean release() {
    return ownership.release();
  }

  /** For the owner: as {@link Ownership#abandon}. */
  void abandon() {
    ownership.abandon();
  }
}
