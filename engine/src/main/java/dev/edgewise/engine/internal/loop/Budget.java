package dev.edgewise.engine.internal.loop;

import dev.edgewise.api.Limits;
import dev.edgewise.api.StopReason;
import dev.edgewise.engine.internal.workers.AlarmClock;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * What one run of a search may spend, from its start or a resume until it stops. All limits are
 * checked here. Any thread may stop the run or ask for its time, and that allocates nothing.
 */
public final class Budget {
  /** What {@link #nanosLeft} gives if there is no deadline. */
  public static final long UNLIMITED = Long.MAX_VALUE;

  /** The share of the time that a search with a path leaves for a post-processor. */
  private static final double POST_PROCESSING_SHARE = 0.1;

  /** A post-processor may take this long in any case, if the search left as much. */
  private static final long POST_PROCESSING_NANOS = 100_000_000;

  private final Limits limits;
  private final long start = System.nanoTime();
  private final long nanos;
  private final boolean hasBound;
  private final double bound;
  private final long maxStates;
  private final long maxEvaluations;
  private final long maxExpansions;
  private final AtomicReference<@Nullable StopReason> stopReason = new AtomicReference<>();

  /** The owner's alone. */
  final HeapGuard heap = new HeapGuard();

  /** The time begins now. */
  public Budget(Limits limits) {
    this.limits = limits;
    this.nanos = limits.time().map(AlarmClock::nanosOf).orElse(UNLIMITED);
    this.hasBound = limits.bound().isPresent();
    this.bound = limits.bound().orElse(1);
    this.maxStates = limits.maxStates().orElse(Long.MAX_VALUE);
    this.maxEvaluations = limits.maxEvaluations().orElse(Long.MAX_VALUE);
    this.maxExpansions = limits.maxExpansions().orElse(Long.MAX_VALUE);
  }

  public Limits limits() {
    return limits;
  }

  /** The first reason counts. */
  public void stop(StopReason reason) {
    stopReason.compareAndSet(null, reason);
  }

  /** Null while the run goes on. */
  public @Nullable StopReason stopReason() {
    return stopReason.get();
  }

  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  /** Zero or less once the deadline has come. */
  public long nanosLeft() {
    return nanos == UNLIMITED ? UNLIMITED : nanos - (System.nanoTime() - start);
  }

  /** The time for a post-processor, if the run stops now. */
  public long nanosForPostProcessing() {
    return nanos == UNLIMITED
        ? UNLIMITED
        : Math.min(
            nanosLeft(), Math.max(POST_PROCESSING_NANOS, (long) (POST_PROCESSING_SHARE * nanos)));
  }

  boolean isPostProcessingDue() {
    return hasUsed(1 - POST_PROCESSING_SHARE);
  }

  boolean isStopped() {
    return stopReason.get() != null;
  }

  /** Whether this share of the time, if that is limited, has passed. */
  boolean hasUsed(double share) {
    return nanos != UNLIMITED && (double) (System.nanoTime() - start) > share * (double) nanos;
  }

  /** Whether the caller wants the best path that the time allows, and not just a good one. */
  boolean isMeantToBeUsedUp() {
    return nanos != UNLIMITED && !hasBound;
  }

  boolean hasBound() {
    return hasBound;
  }

  /** Whether a path with this proven bound is good enough. */
  boolean accepts(double provenBound) {
    return hasBound && provenBound <= bound;
  }

  boolean allowsStep(long expansions) {
    return expansions < maxExpansions;
  }

  /** The limit that these totals would pass, or null. */
  @Nullable StopReason limitPassedBy(long evaluations, long states) {
    if (evaluations > maxEvaluations) {
      return StopReason.EVALUATION_LIMIT;
    }
    return states > maxStates ? StopReason.STATE_LIMIT : null;
  }
}
