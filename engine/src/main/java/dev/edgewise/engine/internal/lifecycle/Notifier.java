package dev.edgewise.engine.internal.lifecycle;

import dev.edgewise.api.Result;
import dev.edgewise.api.Solution;
import dev.edgewise.api.SolutionListener;
import dev.edgewise.engine.internal.Log;
import dev.edgewise.engine.internal.graph.Blame;
import dev.edgewise.engine.internal.workers.Ownership;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The one place that calls the listener and completes callers' futures. Both run users' code, so
 * both happen on threads that neither search nor keep time. A result is delivered once the listener
 * has heard every solution, unless the deadline or a cancel comes first.
 */
final class Notifier<S, A> {
  private final SearchRuntime runtime;
  private final Supplier<SearchState<S, A>> state;
  private final @Nullable SolutionListener<S, A> listener;
  private final Ownership calling = new Ownership();
  private volatile @Nullable Thread listening;
  private volatile @Nullable String listenerFailure;
  private volatile int heard;

  Notifier(
      SearchRuntime runtime,
      Supplier<SearchState<S, A>> state,
      @Nullable SolutionListener<S, A> listener) {
    this.runtime = runtime;
    this.state = state;
    this.listener = listener;
  }

  boolean isInsideListener() {
    return listening == Thread.currentThread();
  }

  /** Reacts to a new solution or a stop. Never waits. */
  void catchUp() {
    SearchState<S, A> now = state.get();
    SolutionListener<S, A> target = listener;
    if (target == null || heard == now.findings().published().size()) {
      deliver(now);
    } else if (calling.claim()) {
      try {
        runtime.callbacks().execute(() -> tell(target));
      } catch (OutOfMemoryError e) {
        tryAgainLater();
      }
    }
  }

  /** Hands over the result, if there is one, without waiting for the listener. */
  void deliver(SearchState<S, A> now) {
    SearchResult<S, A> result = now.result();
    Run<S, A> run = now.run();
    if (result != null) {
      String warning = listenerFailure;
      run.delivered.complete(warning == null ? result : result.withWarning(warning));
      completeFutures(run);
      runtime.forgetIfDone(run);
    }
  }

  /** Has a caller's future completed when the run's result is delivered. */
  void register(Run<S, A> run, CompletableFuture<Result<S, A>> future) {
    if (!run.delivered.isDone()) {
      run.futures.add(future);
    }
    if (run.delivered.isDone()) {
      // Nobody else has it yet, so nothing is chained to it.
      future.complete(run.delivered.join());
    }
  }

  /** For the listener, which cannot wait for itself: has a future completed as the run stops. */
  void completeOnStop(Run<S, A> run, CompletableFuture<Result<S, A>> future) {
    if (run.stopped.isDone()) {
      future.complete(run.stopped.join());
    } else {
      var unused = run.stopped.thenAcceptAsync(future::complete, runtime.callbacks());
    }
  }

  private void tell(SolutionListener<S, A> target) {
    try {
      do {
        listening = Thread.currentThread();
        SearchState<S, A> now = state.get();
        for (; heard < now.findings().published().size(); now = state.get()) {
          tell(target, now.findings().solution(heard));
        }
        listening = null;
        deliver(now);
      } while (!calling.release());
    } catch (OutOfMemoryError e) {
      listening = null;
      tryAgainLater();
    }
  }

  @SuppressWarnings("NonAtomicVolatileUpdate") // Only the thread that is calling writes it.
  private void tell(SolutionListener<S, A> target, Solution<S, A> solution) {
    try {
      target.onSolution(solution);
    } catch (Throwable e) {
      String warning = "the solution listener failed: " + Blame.text(e);
      listenerFailure = listenerFailure == null ? warning : listenerFailure;
      Log.warn(warning, e);
    } finally {
      heard++;
      Thread.interrupted();
    }
  }

  private void tryAgainLater() {
    calling.abandon();
    runtime.recoverSoon();
  }

  private void completeFutures(Run<S, A> run) {
    if (!run.areFuturesDone()) {
      runtime.callbacks().execute(() -> run.futures.forEach(future -> complete(run, future)));
    }
  }

  /** What is chained to one future must not hold up another. */
  private void complete(Run<S, A> run, CompletableFuture<Result<S, A>> future) {
    Runnable completion = () -> future.complete(run.delivered.join());
    if (future.isDone() || future.getNumberOfDependents() == 0) {
      completion.run();
    } else {
      runtime.callbacks().execute(completion);
    }
  }
}
