package dev.edgewise.engine.internal.run;

import dev.edgewise.api.Limits;
import dev.edgewise.api.PluginException;
import dev.edgewise.api.Result;
import dev.edgewise.api.Search;
import dev.edgewise.api.Solution;
import dev.edgewise.api.SolutionListener;
import dev.edgewise.api.StopReason;
import dev.edgewise.engine.internal.graph.Blame;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A search's life: started, stopped, resumed, ended. The {@link Search} methods run on the callers'
 * threads and touch only the scoreboard; {@link #takeTurn} and what it calls run on the owner.
 */
final class RunningSearch<S, A> implements Search<S, A> {
  /** How long an owner may keep its worker while other searches wait for one. */
  private static final long TIME_SLICE_NANOS = 500_000;

  private final Runner runner;
  private final Job<S, A> job;
  private final Scoreboard<S, A> board;
  private final Notifier<S, A> notifier;
  private final Crew<S, A> crew;

  // The owner's alone.
  private @Nullable Driver<S, A> driver;
  private @Nullable Throwable fault;

  RunningSearch(
      Runner runner, Job<S, A> job, Limits limits, @Nullable SolutionListener<S, A> listener) {
    this.runner = runner;
    this.job = job;
    this.board = new Scoreboard<>(runner.newLeg(limits, Duration.ZERO), new Meter(job.threads()));
    this.notifier = new Notifier<>(board, listener, runner.callbacks());
    this.crew = new Crew<>(runner.pool(), job, () -> board.get().ended(), this::takeTurn);
  }

  void start() {
    run(board.get().leg());
  }

  @Override
  public Optional<Solution<S, A>> best() {
    return board.best();
  }

  @Override
  public Result<S, A> await() {
    Leg<S, A> leg = board.get().leg();
    if (notifier.isInsideListener()) {
      // The listener cannot wait for itself to return.
      leg.deliverOnStop();
    }
    try {
      return leg.delivered.get();
    } catch (InterruptedException e) {
      cancel();
      Thread.currentThread().interrupt();
      return leg.delivered.join();
    } catch (ExecutionException e) {
      throw new AssertionError("a leg never fails", e);
    }
  }

  @Override
  public CompletableFuture<Result<S, A>> future() {
    // Asynchronous, so that what users chain to it holds up no worker and no deadline.
    CompletableFuture<Result<S, A>> future =
        board.get().leg().delivered.thenApplyAsync(Function.identity(), runner.callbacks());
    var unused =
        future.whenComplete(
            (result, error) -> {
              if (future.isCancelled()) {
                cancel();
              }
            });
    return future;
  }

  @Override
  public void resume(Duration time) {
    resume(board.get().leg().limits.withTime(time));
  }

  @Override
  public void resume(Limits limits) {
    runner.requireOpen();
    Leg<S, A> previous = board.get().leg();
    Leg<S, A> leg = board.resume(elapsed -> runner.newLeg(limits, elapsed));
    if (leg != null) {
      run(leg);
      runner.untrack(previous);
    }
  }

  @Override
  public void cancel() {
    boolean wasOpen = board.cancel();
    board.get().leg().deliverOnStop();
    crew.interrupt();
    if (wasOpen) {
      notifier.catchUp();
      crew.wake();
    }
  }

  @Override
  public void close() {
    cancel();
  }

  private void run(Leg<S, A> leg) {
    runner.track(leg, this);
    Optional<Duration> budget = leg.limits.time();
    if (budget.isPresent() && budget.get().isZero()) {
      expire(leg);
      return;
    }
    budget.ifPresent(time -> runner.at(leg.nanosLeftOf(time), () -> expire(leg), leg.delivered));
    crew.wake();
  }

  private void expire(Leg<S, A> leg) {
    stop(leg, StopReason.DEADLINE, null);
    leg.deliverOnStop();
    crew.wake();
  }

  private void stop(Leg<S, A> leg, StopReason reason, @Nullable PluginException failure) {
    if (board.stop(leg, reason, failure)) {
      notifier.catchUp();
    }
  }

  /** Gives false if it broke off with work left, to let other searches run. */
  private boolean takeTurn() {
    Leg<S, A> leg = board.get().leg();
    try {
      if (!advance(leg)) {
        return false;
      }
    } catch (Throwable e) {
      // The structures may be half-changed, and after an OutOfMemoryError their room is needed.
      driver = null;
      fault = e;
    }
    if (fault != null) {
      stopFor(fault, leg);
    }
    tidyUp();
    return true;
  }

  private boolean advance(Leg<S, A> leg) {
    if (fault != null || board.get().ended() || (driver == null && !board.isRunning(leg))) {
      return true;
    }
    if (driver == null) {
      driver = new Driver<>(job, board, notifier, crew);
    }
    long sliceEnd = System.nanoTime() + TIME_SLICE_NANOS;
    while (true) {
      for (Lane<S, A> lane = crew.collect(); lane != null; lane = crew.collect()) {
        if (board.get().ended()) {
          return true;
        }
        driver.accept(lane);
      }
      Driver.Pause pause = driver.burst(leg);
      if (pause != Driver.Pause.BREATHER) {
        if (pause.stop != null) {
          stop(leg, pause.stop, null);
        }
        return true;
      }
      crew.passOnKeptLane();
      if (crew.isContended() && System.nanoTime() - sliceEnd > 0) {
        return false;
      }
    }
  }

  /** A fault that comes while the search is paused stops the next leg. */
  private void stopFor(Throwable cause, Leg<S, A> leg) {
    if (cause instanceof OutOfMemoryError || cause.getCause() instanceof OutOfMemoryError) {
      stop(leg, StopReason.STATE_LIMIT, null);
    } else {
      stop(
          leg,
          StopReason.ERROR,
          cause instanceof PluginException named ? named : Blame.failed("the search", cause));
    }
  }

  private void tidyUp() {
    Scoreboard.Standing<S, A> now = board.get();
    if (now.ended() || fault != null) {
      driver = null;
      while (crew.collect() != null) {
        // Nobody needs these results.
      }
      crew.closeFreeLanes();
    }
    // A paused search that holds nothing but memory is left to the garbage collector.
    if (now.result() != null && crew.underWay() == 0 && !crew.holdsCloseables()) {
      runner.untrack(now.leg());
    }
  }
}
