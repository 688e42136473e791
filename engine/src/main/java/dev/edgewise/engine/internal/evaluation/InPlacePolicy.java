package dev.edgewise.engine.internal.evaluation;

import java.lang.ref.WeakReference;

/**
 * Decides which edges the owner evaluates itself, because handing them over would take longer.
 *
 * <p>A domain that declares some edges cheap is believed, about the others too. Otherwise the times
 * decide. Each evaluation adds its time to a debt, less what a hand-over costs, and edges are
 * evaluated in place only while there is no debt. So one slow edge is remembered for as many quick
 * ones as it takes to outweigh it, and rare slow edges keep all edges on the workers.
 */
final class InPlacePolicy {
  private static final long HAND_OVER_NANOS = 2_000;

  /** A search must see a few dozen quick evaluations before it trusts them. */
  private static final long FIRST_DEBT_NANOS = 30 * HAND_OVER_NANOS;

  /** Edges that have become quick for good are noticed after 50,000 of them. */
  private static final long MAX_DEBT_NANOS = 100_000_000;

  /** A time above this may be a pause of the garbage collector. */
  private static final long PAUSE_NANOS = 200_000;

  /** Debt below this is noise in the times of quick edges, and does not end evaluation in place. */
  private static final long NOISE_NANOS = 8 * HAND_OVER_NANOS;

  private final boolean believesDeclarations;
  private boolean declaresCheap;
  private boolean areQuick;
  private long debt = FIRST_DEBT_NANOS;

  /** Cleared by the next garbage collection. */
  private WeakReference<Object> sinceCollection = new WeakReference<>(new Object());

  /**
   * Begins by handing over all edges that are not declared cheap.
   *
   * @param believesDeclarations if false, an edge that is declared cheap must prove quick too
   */
  InPlacePolicy(boolean believesDeclarations) {
    this.believesDeclarations = believesDeclarations;
  }

  boolean isForInPlace(boolean isDeclaredCheap) {
    declaresCheap |= isDeclaredCheap;
    return isDeclaredCheap ? believesDeclarations || areQuick : areQuick && !declaresCheap;
  }

  /** Whether every edge must be timed, so that one slow edge ends the guess that all are quick. */
  boolean needsEveryTime() {
    return !(believesDeclarations && declaresCheap);
  }

  void observe(long nanos) {
    long charged = nanos > PAUSE_NANOS && mayBeAPause() ? PAUSE_NANOS : nanos;
    debt = Math.max(0, Math.min(MAX_DEBT_NANOS, debt + charged - HAND_OVER_NANOS));
    areQuick = areQuick ? debt < NOISE_NANOS : debt == 0;
  }

  /** True of one time for each collection, so edges that really are slow are soon found out. */
  private boolean mayBeAPause() {
    boolean collected = sinceCollection.refersTo(null);
    if (collected) {
      sinceCollection = new WeakReference<>(new Object());
    }
    return collected;
  }
}
