package dev.edgewise.engine.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Makes an engine's threads, and remembers them so that closing can wait for them. */
final class Threads {
  private final Set<Thread> made = ConcurrentHashMap.newKeySet();

  private volatile int pruneAbove;

  /** Daemons, so that one stuck in a user's code cannot keep the JVM alive. */
  ThreadFactory named(String role) {
    AtomicInteger count = new AtomicInteger();
    return from(
        body -> {
          Thread thread = new Thread(body, "edgewise-" + role + "-" + count.incrementAndGet());
          thread.setDaemon(true);
          return thread;
        });
  }

  ThreadFactory from(ThreadFactory factory) {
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
  void awaitEnd(long deadline) {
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

  private @Nullable Thread anyAlive() {
    return made.stream()
        .filter(thread -> thread.isAlive() && thread != Thread.currentThread())
        .findAny()
        .orElse(null);
  }
}
