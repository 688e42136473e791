package dev.edgewise.engine.internal.run;

import dev.edgewise.api.Limits;
import dev.edgewise.api.Search;
import dev.edgewise.api.SolutionListener;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** What all searches of one engine share: the workers, the deadline timer and the heap. */
public final class Runner implements AutoCloseable {
  /** How long {@link #close} waits for users' code to return. */
  private static final Duration GRACE = Duration.ofSeconds(1);

  private final Threads threads;
  private final WorkerPool pool;
  private final ScheduledThreadPoolExecutor timer;
  private final ThreadPoolExecutor callbacks;
  private final HeapGuard heap = new HeapGuard();

  /** The searches that closing must cancel, by their latest leg. */
  private final Map<Leg<?, ?>, Search<?, ?>> tracked = new ConcurrentHashMap<>();

  private volatile boolean closed;

  /**
   * Starts no thread yet.
   *
   * @param workerFactory makes the workers; if null, they are named daemons
   * @param lent runs the workers instead, if not null
   */
  public Runner(int budget, @Nullable ThreadFactory workerFactory, @Nullable Executor lent) {
    threads = new Threads();
    pool =
        new WorkerPool(
            budget,
            workerFactory == null ? threads.named("worker") : threads.from(workerFactory),
            lent);
    timer =
        new ScheduledThreadPoolExecutor(
            1, threads.named("timer"), new ThreadPoolExecutor.DiscardPolicy());
    timer.setRemoveOnCancelPolicy(true);
    ThreadFactory listeners = threads.named("listener");
    callbacks =
        new ThreadPoolExecutor(
            0,
            Integer.MAX_VALUE,
            30,
            TimeUnit.SECONDS,
            new SynchronousQueue<>(),
            listeners,
            (lateTask, closedPool) -> listeners.newThread(lateTask).start());
  }

  public int budget() {
    return pool.size();
  }

  /** Starts a search, and returns at once. */
  public <S, A> Search<S, A> start(
      Job<S, A> job, Limits limits, @Nullable SolutionListener<S, A> listener) {
    requireOpen();
    RunningSearch<S, A> search = new RunningSearch<>(this, job, limits, listener);
    if (Thread.currentThread().isInterrupted()) {
      search.cancel();
    } else {
      search.start();
    }
    return search;
  }

  @Override
  public void close() {
    closed = true;
    tracked.values().forEach(Search::cancel);
    timer.shutdownNow();
    callbacks.shutdown();
    long deadline = System.nanoTime() + GRACE.toNanos();
    pool.close();
    pool.awaitLentWorkers(deadline);
    threads.awaitEnd(deadline);
    callbacks.shutdownNow();
  }

  WorkerPool pool() {
    return pool;
  }

  Executor callbacks() {
    return callbacks;
  }

  <S, A> Leg<S, A> newLeg(Limits limits, Duration elapsedBefore) {
    return new Leg<>(limits, elapsedBefore, heap.arm());
  }

  /** Runs a quick task after a delay, unless {@code needless} completes first. */
  void at(long delayNanos, Runnable task, CompletableFuture<?> needless) {
    Future<?> scheduled = timer.schedule(task, delayNanos, TimeUnit.NANOSECONDS);
    var unused = needless.thenRun(() -> scheduled.cancel(false));
  }

  void requireOpen() {
    if (closed) {
      throw new IllegalStateException("the engine is closed");
    }
  }

  void track(Leg<?, ?> leg, Search<?, ?> search) {
    tracked.put(leg, search);
    pool.shareUntil(leg.stopped);
    if (closed) {
      search.cancel();
    }
  }

  void untrack(Leg<?, ?> leg) {
    tracked.remove(leg);
  }
}
