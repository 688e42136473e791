package dev.edgewise.engine.internal.workers;

import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Runs workers on a host's executor without depending on it. The executor may throw, block, drop a
 * task, or run it on the calling thread. So it is called from a thread of our own, and workers that
 * it does not start get threads of our own.
 */
public final class LentThreads implements Executor {
  /** An executor that runs no worker for this long, though some wait, has stalled. */
  private static final long PATIENCE_NANOS = 500_000_000;

  /** A stalled executor gets another chance after this long, or once it runs something. */
  private static final long STALL_NANOS = 20 * PATIENCE_NANOS;

  private final Executor lent;
  private final Executor ownThreads;
  private final AlarmClock clock;

  private final Queue<Start> toSubmit = new ConcurrentLinkedQueue<>();
  private final Set<Start> waiting = ConcurrentHashMap.newKeySet();
  private final Ownership submitting = new Ownership();
  private final AtomicInteger running = new AtomicInteger();
  private volatile @Nullable Thread submitter;
  private volatile long lastRan = System.nanoTime();
  private volatile long avoidUntil = lastRan;
  private volatile boolean closed;

  public LentThreads(Executor lent, Executor ownThreads, AlarmClock clock) {
    this.lent = lent;
    this.ownThreads = ownThreads;
    this.clock = clock;
  }

  @Override
  public void execute(Runnable worker) {
    if (closed || System.nanoTime() - avoidUntil < 0) {
      ownThreads.execute(worker);
      return;
    }
    Start start = new Start(worker);
    waiting.add(start);
    try {
      start.watch();
      toSubmit.add(start);
      if (closed) {
        start.moveToOwnThread();
      } else if (submitting.claim()) {
        ownThreads.execute(this::submitAll);
      }
    } catch (OutOfMemoryError e) {
      submitting.abandon();
      if (waiting.remove(start)) {
        throw e;
      }
    }
  }

  /** From now on, waits for the executor no more. */
  void close() {
    closed = true;
    waiting.forEach(Start::moveToOwnThread);
  }

  private void submitAll() {
    do {
      submitter = Thread.currentThread();
      for (Start start = toSubmit.poll(); start != null; start = toSubmit.poll()) {
        try {
          lent.execute(start::runOnLentThread);
        } catch (Throwable refusal) {
          start.moveToOwnThread();
        }
      }
      submitter = null;
    } while (!submitting.release());
  }

  /** One worker that waits for a thread. The first thread to come runs it. */
  private final class Start {
    private final Runnable worker;
    private volatile AlarmClock.@Nullable Alarm alarm;

    Start(Runnable worker) {
      this.worker = worker;
    }

    void watch() {
      alarm = clock.set(PATIENCE_NANOS, this::look);
    }

    void runOnLentThread() {
      if (Thread.currentThread() == submitter) {
        moveToOwnThread();
        return;
      }
      avoidUntil = System.nanoTime();
      running.incrementAndGet();
      try {
        runOnce();
      } finally {
        lastRan = System.nanoTime();
        running.decrementAndGet();
      }
    }

    void moveToOwnThread() {
      ownThreads.execute(this::runOnce);
    }

    private void look() {
      if (!waiting.contains(this)) {
        return;
      }
      if (running.get() > 0 || System.nanoTime() - lastRan < PATIENCE_NANOS) {
        watch();
      } else {
        avoidUntil = System.nanoTime() + STALL_NANOS;
        moveToOwnThread();
      }
    }

    private void runOnce() {
      if (waiting.remove(this)) {
        AlarmClock.Alarm needless = alarm;
        if (needless != null) {
          clock.cancel(needless);
        }
        worker.run();
      }
    }
  }
}
