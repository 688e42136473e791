package dev.edgewise.engine.internal.run;

import static java.util.Objects.requireNonNull;

import dev.edgewise.api.PluginException;
import dev.edgewise.api.Result;
import dev.edgewise.api.Solution;
import dev.edgewise.api.Statistics;
import dev.edgewise.api.StopReason;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The one place where a search's owner meets its callers. It holds an immutable {@link Standing}
 * and replaces it by compare-and-set, so any thread can stop the search and take its result without
 * the owner's help, even if the owner is stuck in a user's code.
 */
final class Scoreboard<S, A> {

  /**
   * A search is running while it has no result, paused while it has one and has not ended, and
   * otherwise over for good.
   */
  record Standing<S, A>(
      Leg<S, A> leg, Findings<S, A> findings, @Nullable Result<S, A> result, boolean ended) {}

  private final AtomicReference<Standing<S, A>> standing;
  private final Meter meter;

  Scoreboard(Leg<S, A> first, Meter meter) {
    this.meter = meter;
    this.standing = new AtomicReference<>(new Standing<>(first, Findings.none(), null, false));
  }

  Meter meter() {
    return meter;
  }

  Standing<S, A> get() {
    return requireNonNull(standing.get());
  }

  boolean isRunning(Leg<S, A> leg) {
    Standing<S, A> now = get();
    return now.result == null && now.leg == leg;
  }

  Optional<Solution<S, A>> best() {
    Standing<S, A> now = get();
    Duration elapsed = now.result == null ? now.leg.elapsed() : now.result.statistics().elapsed();
    return now.findings.bestAt(elapsed, meter.evaluations());
  }

  void update(UnaryOperator<Findings<S, A>> change) {
    standing.updateAndGet(
        now -> new Standing<>(now.leg, change.apply(now.findings), now.result, now.ended));
  }

  /** Publishes the best path, unless the search has stopped: the result must be the last word. */
  void publish() {
    standing.updateAndGet(
        now ->
            now.result != null
                ? now
                : new Standing<>(
                    now.leg,
                    now.findings.publish(now.leg.elapsed(), meter.evaluations()),
                    null,
                    false));
  }

  /** Stops {@code leg} if it is running. False if it was not. */
  boolean stop(Leg<S, A> leg, StopReason reason, @Nullable PluginException failure) {
    for (Standing<S, A> now = get(); now.leg == leg && now.result == null; now = get()) {
      Standing<S, A> next = stopped(now, reason, failure);
      if (standing.compareAndSet(now, next)) {
        leg.stopped.complete(next.result);
        return true;
      }
    }
    return false;
  }

  /** Ends the search for good, as cancelled if it is running. False if it had ended before. */
  boolean cancel() {
    boolean wasOpen = false;
    for (Standing<S, A> now = get(); !now.ended; now = get()) {
      wasOpen = true;
      if (now.result == null) {
        stop(now.leg, StopReason.CANCELLED, null);
      } else {
        standing.compareAndSet(now, new Standing<>(now.leg, now.findings, now.result, true));
      }
    }
    return wasOpen;
  }

  /** Begins a new leg; null if the search has finished and needs none. */
  @Nullable Leg<S, A> resume(Function<Duration, Leg<S, A>> legAfter) {
    while (true) {
      Standing<S, A> now = get();
      if (now.result == null) {
        throw new IllegalStateException("the search is still running");
      }
      if (now.result.stoppedBy() == StopReason.FINISHED) {
        return null;
      }
      if (now.ended) {
        throw new IllegalStateException("a search that was cancelled or has failed cannot resume");
      }
      now.leg.deliverOnStop();
      Leg<S, A> leg = legAfter.apply(now.result.statistics().elapsed());
      if (standing.compareAndSet(now, new Standing<>(leg, now.findings, null, false))) {
        return leg;
      }
    }
  }

  private Standing<S, A> stopped(
      Standing<S, A> now, StopReason reason, @Nullable PluginException failure) {
    Statistics statistics = meter.snapshot(now.leg.elapsed());
    Findings<S, A> findings = now.findings.publish(statistics.elapsed(), statistics.evaluations());
    boolean ended =
        switch (reason) {
          case FINISHED, CANCELLED, ERROR -> true;
          case DEADLINE, BOUND, STATE_LIMIT, EVALUATION_LIMIT, EXPANSION_LIMIT -> false;
        };
    return new Standing<>(now.leg, findings, findings.toResult(reason, statistics, failure), ended);
  }
}
