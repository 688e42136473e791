package dev.edgewise.engine.internal.run;

import dev.edgewise.api.Statistics;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Counts a search's work, and learns whether its evaluations are worth handing over. Written by the
 * owner; {@link #snapshot} may be called from any thread.
 */
final class Meter {
  /** Below this mean time, handing an edge over costs more than evaluating it. */
  private static final double CHEAP_NANOS = 2_000;

  /** The weight of the newest time in the running mean. */
  private static final double SMOOTHING = 1.0 / 8;

  private final int threads;
  private final AtomicLong evaluations = new AtomicLong();
  private final AtomicLong handedOver = new AtomicLong();
  private final AtomicLong expansions = new AtomicLong();
  private final AtomicLong states = new AtomicLong();
  private final AtomicLong meanNanos = new AtomicLong();
  private final AtomicLong unused = new AtomicLong();
  private double timedNanos;
  private long timed;
  private long sampledFor;

  /** Starts high: a search must see a few dozen quick evaluations before it trusts them. */
  private double recentNanos = 50 * CHEAP_NANOS;

  Meter(int threads) {
    this.threads = threads;
  }

  long evaluations() {
    return evaluations.getAcquire();
  }

  boolean evaluationsAreCheap() {
    return recentNanos < CHEAP_NANOS;
  }

  void countEvaluation() {
    increment(evaluations);
  }

  void countHandOver() {
    increment(handedOver);
  }

  void countExpansion() {
    increment(expansions);
  }

  long unused() {
    return unused.getAcquire();
  }

  void setUnused(long count) {
    unused.setRelease(count);
  }

  long expansions() {
    return expansions.getAcquire();
  }

  void setStates(int count) {
    states.setRelease(count);
  }

  /** Records the time of an evaluation, which also stands for those since the last one timed. */
  void time(long nanos) {
    long weight = Math.max(1, evaluations.getPlain() - handedOver.getPlain() - sampledFor);
    sampledFor = evaluations.getPlain() - handedOver.getPlain();
    timedNanos += (double) nanos * (double) weight;
    timed += weight;
    meanNanos.setRelease((long) (timedNanos / (double) timed));
    recentNanos += SMOOTHING * ((double) nanos - recentNanos);
  }

  Statistics snapshot(Duration elapsed) {
    return new Counts(
        elapsed,
        threads,
        evaluations.get(),
        handedOver.get(),
        unused.get(),
        Duration.ofNanos(meanNanos.get()),
        expansions.get(),
        states.get());
  }

  /** There is one writer, so no atomic update is needed. */
  private static void increment(AtomicLong counter) {
    counter.setRelease(counter.getPlain() + 1);
  }

  private record Counts(
      Duration elapsed,
      int threads,
      long evaluations,
      long handedOver,
      long unusedEvaluations,
      Duration meanEvaluationTime,
      long expansions,
      long states)
      implements Statistics {}
}
