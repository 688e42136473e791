package dev.edgewise.engine.internal.run;

import dev.edgewise.api.Limits;
import dev.edgewise.api.Result;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongPredicate;

/** One stretch of a search, from its start or a resume to the next stop. */
final class Leg<S, A> {
  /** Over a century: beyond any deadline, and safe to add to a clock reading. */
  private static final Duration FOREVER = Duration.ofNanos(Long.MAX_VALUE / 2);

  final Limits limits;
  final double bound;
  final long maxStates;
  final long maxEvaluations;
  final long maxExpansions;
  final LongPredicate heapIsFull;

  /** Completed as the leg stops. No user's code is ever chained to this future or the next. */
  final CompletableFuture<Result<S, A>> stopped = new CompletableFuture<>();

  /** Completed when the caller may have the result. */
  final CompletableFuture<Result<S, A>> delivered = new CompletableFuture<>();

  private final Duration elapsedBefore;
  private final long startNanos = System.nanoTime();

  Leg(Limits limits, Duration elapsedBefore, LongPredicate heapIsFull) {
    this.limits = limits;
    this.bound = limits.bound().orElse(0);
    this.maxStates = limits.maxStates().orElse(Long.MAX_VALUE);
    this.maxEvaluations = limits.maxEvaluations().orElse(Long.MAX_VALUE);
    this.maxExpansions = limits.maxExpansions().orElse(Long.MAX_VALUE);
    this.heapIsFull = heapIsFull;
    this.elapsedBefore = elapsedBefore;
  }

  static long saturatedNanos(Duration duration) {
    return (duration.compareTo(FOREVER) < 0 ? duration : FOREVER).toNanos();
  }

  /** Hands over the result as soon as there is one, without waiting for the listener. */
  void deliverOnStop() {
    var unused = stopped.thenAccept(delivered::complete);
  }

  /** The search's running time so far. */
  Duration elapsed() {
    return elapsedBefore.plusNanos(System.nanoTime() - startNanos);
  }

  /** Whether this share of the time budget, if there is one, has passed. */
  boolean hasUsed(double share) {
    return limits
        .time()
        .filter(
            budget ->
                (double) (System.nanoTime() - startNanos) > share * (double) saturatedNanos(budget))
        .isPresent();
  }

  /** What is left of a budget that began with this leg. */
  long nanosLeftOf(Duration budget) {
    return saturatedNanos(budget) - (System.nanoTime() - startNanos);
  }
}
