package dev.edgewise.engine.internal.lifecycle;

import dev.edgewise.api.Limits;
import dev.edgewise.api.Result;
import dev.edgewise.engine.internal.loop.Budget;
import dev.edgewise.engine.internal.workers.AlarmClock;
import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** One stretch of a search, from its start or a resume to the next stop. */
final class Run<S, A> {
  final Budget budget;

  /** Completed as the run stops. No user's code is ever chained to this future or the next. */
  final CompletableFuture<Result<S, A>> stopped = new CompletableFuture<>();

  /** Completed when callers may have the result, which may wait for the listener. */
  final CompletableFuture<Result<S, A>> delivered = new CompletableFuture<>();

  /** Those that callers got before the delivery. */
  final Queue<CompletableFuture<Result<S, A>>> futures = new ConcurrentLinkedQueue<>();

  /** Whether it counts among the searches that share the workers. */
  final AtomicBoolean isSharing = new AtomicBoolean();

  /** Whether the loop holds no worker and no evaluator for it any more. */
  volatile boolean isReleased;

  volatile AlarmClock.@Nullable Alarm deadline;

  private final Duration elapsedBefore;

  Run(Limits limits, Duration elapsedBefore) {
    this.budget = new Budget(limits);
    this.elapsedBefore = elapsedBefore;
  }

  /** The search's running time so far. */
  Duration elapsed() {
    return elapsedBefore.plus(budget.elapsed());
  }

  boolean areFuturesDone() {
    return futures.isEmpty() || futures.stream().allMatch(CompletableFuture::isDone);
  }

  boolean isOverdue() {
    return budget.nanosLeft() <= 0;
  }
}
