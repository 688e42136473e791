package dev.edgewise.engine.internal.lifecycle;

import static java.util.Objects.requireNonNull;

import dev.edgewise.api.Problem;
import dev.edgewise.engine.internal.graph.Blame;
import dev.edgewise.engine.internal.graph.Route;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * What a post-processor makes of a result's path. It is worked out by the first who asks, so that
 * stopping a search never runs a user's code, and a cancelled search has it too.
 */
final class ProcessedPath<S, A> {
  /** A processor is told to stop at this share of its time, as giving its answer takes some too. */
  private static final double STOP_AT = 0.85;

  private final Problem<S, A> problem;
  private final Route<S, A> path;
  private final long allowedNanos;
  private final AtomicReference<@Nullable Object> value = new AtomicReference<>();

  ProcessedPath(Problem<S, A> problem, Route<S, A> path, long allowedNanos) {
    this.problem = problem;
    this.path = path;
    this.allowedNanos = allowedNanos;
  }

  /** Threads that ask at once may each do the work, but all get the same value. */
  Object get() {
    if (value.get() == null) {
      value.compareAndSet(null, process());
    }
    return requireNonNull(value.get());
  }

  private Object process() {
    long start = System.nanoTime();
    try {
      return requireNonNull(
          problem
              .postProcessor()
              .orElseThrow()
              .process(
                  problem,
                  path.states(),
                  path.actions(),
                  () -> (double) (System.nanoTime() - start) >= STOP_AT * (double) allowedNanos),
          "it gave null");
    } catch (Throwable e) {
      throw Blame.failed("post-processing the path", e);
    }
  }
}
