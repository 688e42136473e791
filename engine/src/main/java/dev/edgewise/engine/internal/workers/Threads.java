package dev.edgewise.engine.internal.workers;

import static java.util.Objects.requireNonNull;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Makes an engine's threads, and remembers them so that closing can wait for them. */
public final class Threads {
  private static final long KEEP_ALIVE_SECONDS = 30;

  private final Set<Thread> made = ConcurrentHashMap.newKeySet();

  private volatile int pruneAbove;

  /** Gives each task a thread at once, reusing idle ones. It still does after a shutdown. */
  public static ExecutorService cached(ThreadFactory factory) {
    return new ThreadPoolExecutor(
        0,
        Integer.MAX_VALUE,
        KEEP_ALIVE_SECONDS,
        TimeUnit.SECONDS,
        new SynchronousQueue<>(),
        factory,
        (lateTask, closedPool) -> factory.newThread(lateTask).start());
  }

  /** Daemons, so that one stuck in a user's code cannot keep the JVM alive. */
  public ThreadFactory named(String role) {
    AtomicInteger count = new AtomicInteger();
    return from(
        body -> {
          Thread thread = new Thread(body, "edgewise-" + role + "-" + count.incrementAndGet());
          thread.setDaemon(true);
          // The engine's code catches what users throw. Only the JDK's pools can still fail.
          thread.setUncaughtExceptionHandler(Threads::ignoreFullHeap);
          return thread;
        });
  }

  /** The host's threads. */
  public ThreadFactory from(ThreadFactory factory) {
    return body -> {
      Thread thread = requireNonNull(factory.newThread(body), "the thread factory gave null");
      // Only as the set doubles, or making thousands of threads would take quadratic time.
      if (made.size() > pruneAbove) {
        made.removeIf(old -> old.getState() == Thread.State.TERMINATED);
        pruneAbove = 2 * made.size();
      }
      made.add(thread);
      return thread;
    };
  }

  /** Waits until all but the calling thread have ended, or the time is up. */
  public void awaitEnd(long deadline) {
    try {
      // A thread may start another as it ends, so look again after each.
      for (Thread thread = anyAlive();
          thread != null && deadline - System.nanoTime() > 0;
          thread = anyAlive()) {
        TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** An idle thread that dies of a full heap is replaced when it is next needed. */
  private static void ignoreFullHeap(Thread thread, Throwable cause) {
    if (!(cause instanceof OutOfMemoryError)) {
      thread.getThreadGroup().uncaughtException(thread, cause);
    }
  }

  private @Nullable Thread anyAlive() {
    return made.stream()
        .filter(thread -> thread.isAlive() && thread != Thread.currentThread())
        .findAny()
        .orElse(null);
  }
}
