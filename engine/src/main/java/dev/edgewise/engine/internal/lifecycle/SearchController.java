package dev.edgewise.engine.internal.lifecycle;

import static java.util.Objects.requireNonNull;

import dev.edgewise.api.Limits;
import dev.edgewise.api.PluginException;
import dev.edgewise.api.Problem;
import dev.edgewise.api.Solution;
import dev.edgewise.api.SolutionListener;
import dev.edgewise.api.StopReason;
import dev.edgewise.engine.internal.evaluation.Counters;
import dev.edgewise.engine.internal.evaluation.Watchdog;
import dev.edgewise.engine.internal.graph.Blame;
import dev.edgewise.engine.internal.graph.Route;
import dev.edgewise.engine.internal.loop.Budget;
import dev.edgewise.engine.internal.loop.Job;
import dev.edgewise.engine.internal.loop.SearchLoop;
import dev.edgewise.engine.internal.loop.Supervisor;
import dev.edgewise.engine.internal.workers.Tenant;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Starts, stops and resumes one search. Any thread may call it, and only {@link #close} may wait.
 *
 * <p>Whatever stops a search only sets a flag, which needs no memory, and then calls {@link
 * #settle}. That one method turns the flags into a result and hands it out. It is safe to repeat
 * and to run on many threads at once, so the caller, the timer and the owner each do it without
 * relying on the others, and if the heap is full it is simply done again later.
 */
final class SearchController<S, A> implements Supervisor {
  private final SearchRuntime runtime;
  private final AtomicReference<SearchState<S, A>> state;
  private final Counters counters;
  private final Tenant tenant;
  private final Notifier<S, A> notifier;
  private final Watchdog watchdog;
  private final SearchLoop<S, A> loop;
  private final Problem<S, A> problem;
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private final AtomicBoolean loopKnowsOfEnd = new AtomicBoolean();
  private volatile boolean isOutOfMemory;
  private volatile boolean isCancelled;

  SearchController(
      SearchRuntime runtime,
      Job<S, A> job,
      Limits limits,
      List<String> warnings,
      @Nullable SolutionListener<S, A> listener) {
    this.runtime = runtime;
    this.problem = job.problem();
    this.state =
        new AtomicReference<>(
            new SearchState<>(new Run<>(limits, Duration.ZERO), Findings.none(warnings), null));
    this.counters = new Counters(job.threads());
    this.tenant = new Tenant(runtime.pool());
    this.notifier = new Notifier<>(runtime, this::state, listener);
    FindingsReporter<S, A> reporter = new FindingsReporter<>(state, counters, notifier);
    this.watchdog = new Watchdog(job.timeout(), runtime.clock(), runtime.callbacks(), this::failed);
    this.loop = new SearchLoop<>(job, this, reporter, counters, tenant, runtime.clock(), watchdog);
  }

  SearchState<S, A> state() {
    return requireNonNull(state.get());
  }

  Notifier<S, A> notifier() {
    return notifier;
  }

  Tenant tenant() {
    return tenant;
  }

  boolean isCancelled() {
    return isCancelled;
  }

  Optional<Solution<S, A>> best() {
    SearchState<S, A> now = state();
    SearchResult<S, A> result = now.result();
    Duration elapsed = result == null ? now.run().elapsed() : result.statistics().elapsed();
    return now.findings().bestAt(elapsed, counters.evaluationsBegun());
  }

  void start() {
    begin(state().run());
  }

  void resume(Limits limits) {
    runtime.requireOpen();
    while (true) {
      settle();
      SearchState<S, A> now = state();
      SearchResult<S, A> result = now.result();
      if (result == null) {
        throw new IllegalStateException("the search is still running");
      }
      if (result.stoppedBy() == StopReason.FINISHED) {
        return;
      }
      if (isOutOfMemory && result.stoppedBy() == StopReason.STATE_LIMIT) {
        throw new IllegalStateException("a search that ran out of memory cannot resume");
      }
      if (isCancelled || result.stoppedBy() == StopReason.ERROR) {
        throw new IllegalStateException("a search that was cancelled or has failed cannot resume");
      }
      closeRun(now.run(), result);
      notifier.deliver(now);
      Run<S, A> next = new Run<>(limits, result.statistics().elapsed());
      if (state.compareAndSet(now, new SearchState<>(next, now.findings(), null))) {
        begin(next);
        runtime.forget(now.run());
        return;
      }
    }
  }

  void cancel() {
    isCancelled = true;
    settle();
    try {
      tenant.interrupt();
    } catch (OutOfMemoryError e) {
      runtime.recoverSoon();
    }
  }

  void close() {
    cancel();
    try {
      watchdog.awaitAborts();
    } catch (OutOfMemoryError ignored) {
      // They come all the same.
    }
  }

  /** Does again whatever a full heap may have prevented. */
  void recover() {
    if (isCancelled) {
      cancel();
    }
    settle();
    loop.wake();
  }

  /** Brings the state up to date with the flags, and everything else with the state. */
  void settle() {
    try {
      SearchState<S, A> now = stopIfDue();
      SearchResult<S, A> result = now.result();
      if (result == null) {
        return;
      }
      boolean hasEnded = isCancelled || failure.get() != null || isFinal(result.stoppedBy());
      if (hasEnded) {
        counters.end();
        loop.end();
      }
      closeRun(now.run(), result);
      if (isCancelled || now.run().isOverdue()) {
        notifier.deliver(now);
      }
      notifier.catchUp();
      if (hasEnded) {
        tenant.end(watchdog.searchEnded());
        runtime.stuckWorkers().checkLater();
        if (!loopKnowsOfEnd.getAndSet(true)) {
          loop.wake();
        }
      }
    } catch (OutOfMemoryError e) {
      runtime.recoverSoon();
    }
  }

  @Override
  public Budget budget() {
    return state().run().budget;
  }

  @Override
  public void stopped() {
    settle();
  }

  @Override
  public void failed(Throwable cause) {
    failure.compareAndSet(null, cause);
    if (cause instanceof OutOfMemoryError) {
      runtime.recoverSoon();
    }
    settle();
  }

  @Override
  public void ranOutOfMemory(Throwable cause) {
    isOutOfMemory = true;
    failed(cause);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // A budget belongs to one run.
  public void released(Budget budget) {
    Run<S, A> run = state().run();
    if (run.budget == budget) {
      run.isReleased = true;
      runtime.forgetIfDone(run);
    }
  }

  private void begin(Run<S, A> run) {
    tenant.joinShares();
    run.isSharing.set(true);
    try {
      if (!runtime.track(run, this)) {
        isCancelled = true;
      }
      if (run.budget.nanosLeft() != Budget.UNLIMITED) {
        run.deadline = runtime.clock().set(run.budget.nanosLeft(), this::settle);
      }
    } catch (OutOfMemoryError e) {
      failed(e);
    }
    settle();
    loop.wake();
  }

  private SearchState<S, A> stopIfDue() {
    while (true) {
      SearchState<S, A> now = state();
      StopReason reason = now.result() == null ? reasonToStop(now.run()) : null;
      if (reason == null) {
        return now;
      }
      SearchState<S, A> next = stopped(now, reason);
      if (state.compareAndSet(now, next)) {
        return next;
      }
    }
  }

  private @Nullable StopReason reasonToStop(Run<S, A> run) {
    if (isCancelled) {
      run.budget.stop(StopReason.CANCELLED);
    } else if (failure.get() != null) {
      run.budget.stop(isOutOfMemory ? StopReason.STATE_LIMIT : StopReason.ERROR);
    } else if (run.isOverdue()) {
      run.budget.stop(StopReason.DEADLINE);
    }
    return run.budget.stopReason();
  }

  private SearchState<S, A> stopped(SearchState<S, A> now, StopReason reason) {
    if (isFinal(reason)) {
      counters.end();
    }
    Counters.Snapshot statistics = counters.snapshot(now.run().elapsed());
    Findings<S, A> findings =
        now.findings().publish(statistics.elapsed(), statistics.evaluationsBegun());
    findings = runtime.stuckWorkers().warning().map(findings::withWarning).orElse(findings);
    Throwable cause = failure.get();
    PluginException named = null;
    if (cause != null) {
      named = cause instanceof PluginException worded ? worded : Blame.failed("the search", cause);
      if (isOutOfMemory) {
        findings = findings.withWarning("the heap is full: " + named.getMessage());
      }
    }
    Route<S, A> best = findings.best();
    long spareNanos = now.run().budget.nanosForPostProcessing();
    return new SearchState<>(
        now.run(),
        findings,
        SearchResult.of(
            findings,
            reason,
            statistics,
            reason == StopReason.ERROR ? named : null,
            best == null || problem.postProcessor().isEmpty()
                ? Optional.empty()
                : Optional.of(new ProcessedPath<>(problem, best, spareNanos))));
  }

  private void closeRun(Run<S, A> run, SearchResult<S, A> result) {
    run.stopped.complete(result);
    if (run.isSharing.getAndSet(false)) {
      tenant.leaveShares();
    }
  }

  private static boolean isFinal(StopReason reason) {
    return switch (reason) {
      case FINISHED, CANCELLED, ERROR -> true;
      case DEADLINE, BOUND, STATE_LIMIT, EVALUATION_LIMIT, EXPANSION_LIMIT -> false;
    };
  }
}
