package dev.edgewise.api;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * A search under way. Safe to use from any thread, the listener's included. Only Edgewise
 * implements this interface, which may gain methods.
 *
 * <p>A search that a {@linkplain Limits limit} stopped is paused: the evaluations under way finish
 * into its cache, and it can resume. Close it to release its evaluators.
 *
 * @param <S> the state type
 * @param <A> the action type
 */
public interface Search<S, A> extends AutoCloseable {

  /** The cheapest path so far, with the tightest bound so far. Never waits. */
  Optional<Solution<S, A>> best();

  /**
   * Waits until the search stops and the listener has heard every solution. At the deadline or on
   * cancel it returns regardless, even while an evaluation hangs, the listener blocks or the heap
   * is full. An evaluator may wait for another search of the same engine, which then gets its
   * worker.
   *
   * <p>If the waiting thread is interrupted, the search is cancelled, its result is returned, and
   * the thread stays interrupted.
   */
  Result<S, A> await();

  /**
   * A future of what {@link #await()} would return. It does not fail: an error is part of the
   * result. Cancelling it cancels the search.
   */
  CompletableFuture<Result<S, A>> future();

  /** Goes on for more time, under the other limits as they were. See {@link #resume(Limits)}. */
  void resume(Duration time);

  /**
   * Goes on from where a limit stopped the search, evaluating no edge twice. A search that has
   * finished keeps its result.
   *
   * @throws IllegalStateException if the search is still running, was cancelled, has failed or has
   *     met an {@link OutOfMemoryError}
   */
  void resume(Limits limits);

  /** Stops the search for good, and interrupts the evaluations under way. Never waits. */
  void cancel();

  /** The same as {@link #cancel()}. */
  @Override
  void close();
}
