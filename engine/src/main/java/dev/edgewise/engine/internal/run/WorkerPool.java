package dev.edgewise.engine.internal.run;

import java.util.Deque;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The engine's thread budget: at most {@code size} workers, started on demand, that take the tasks
 * of all searches in order of arrival.
 *
 * <p>A worker with nothing to do pushes itself on a stack, then looks at the queue once more, then
 * parks. A submitter queues its task, then pops the stack. Whichever comes second sees the other,
 * so no wake-up is lost. The JDK's pools would start every thread before reusing one, wake the
 * coldest, and offer no way to interrupt the tasks of just one search.
 */
public final class WorkerPool {
  /** Tenants that mark a worker while it is being interrupted, and afterwards. */
  private enum Mark {
    INTERRUPTING,
    INTERRUPTED
  }

  /**
   * How long a worker watches for a task before it parks. An owner usually answers a result within
   * this time, and parking and waking would take several times as long.
   */
  private static final long WATCH_NANOS = 60_000;

  private final int size;
  private final ThreadFactory threads;
  private final @Nullable Executor lent;
  private final int spareCores = Runtime.getRuntime().availableProcessors() - 1;
  private final Queue<Task> tasks = new ConcurrentLinkedQueue<>();
  private final Deque<Worker> idle = new ConcurrentLinkedDeque<>();
  private final Set<Worker> workers = ConcurrentHashMap.newKeySet();
  private final AtomicInteger searches = new AtomicInteger();
  private final AtomicInteger alive = new AtomicInteger();
  private final AtomicInteger unfinished = new AtomicInteger();
  private volatile boolean closing;

  /**
   * Starts no worker yet.
   *
   * @param lent if not null, runs the workers, which then leave instead of parking
   */
  public WorkerPool(int size, ThreadFactory threads, @Nullable Executor lent) {
    this.lent = lent;
    this.size = size;
    this.threads = threads;
  }

  public int size() {
    return size;
  }

  /**
   * Runs a task, which must not throw. Tasks still run after {@link #close}.
   *
   * @param tenant on whose behalf, for {@link #interrupt}
   */
  public void execute(Object tenant, Runnable body) {
    unfinished.incrementAndGet();
    tasks.add(new Task(tenant, body));
    findWorker();
  }

  /** Whether some task has to wait for a worker, so that a long one should give way. */
  public boolean isContended() {
    // A lent executor may have fewer threads than the budget.
    return unfinished.get() > (lent == null ? size : workers.size());
  }

  /** Counts a search among those that share the workers, until it stops. */
  void shareUntil(CompletableFuture<?> stopped) {
    searches.incrementAndGet();
    var unused = stopped.thenRun(searches::decrementAndGet);
  }

  /** Whether a search with so many tasks has its even share, while others wait for theirs. */
  boolean hasItsShare(int tasksOfSearch) {
    return tasksOfSearch > 0
        && (long) tasksOfSearch * searches.get() >= size
        && unfinished.get() > size;
  }

  /** Interrupts the tenant's running tasks, and never the task that a worker runs next. */
  public void interrupt(Object tenant) {
    for (Worker worker : workers) {
      if (worker.tenant.get() == tenant && worker.tenant.compareAndSet(tenant, Mark.INTERRUPTING)) {
        worker.thread.interrupt();
        worker.tenant.set(Mark.INTERRUPTED);
      }
    }
  }

  /** Lets the workers end once the tasks are done. */
  public void close() {
    closing = true;
    for (Worker worker = idle.poll(); worker != null; worker = idle.poll()) {
      worker.wake();
    }
  }

  /** Waits until the lent executor has its threads back; they cannot be joined. */
  void awaitLentWorkers(long deadline) {
    while (lent != null
        && alive.get() > 0
        && deadline - System.nanoTime() > 0
        && !Thread.currentThread().isInterrupted()) {
      LockSupport.parkNanos(1_000_000);
    }
  }

  private void findWorker() {
    Worker sleeper = idle.poll();
    if (sleeper != null) {
      sleeper.wake();
    } else if (alive.getAndUpdate(count -> Math.min(size, count + 1)) < size) {
      startWorker();
    }
  }

  private void startWorker() {
    try {
      Runnable worker = () -> new Worker().serve();
      if (!wasLent(worker)) {
        threads.newThread(worker).start();
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      // The system gives no more threads. Those that there are will get to the task.
      if (alive.decrementAndGet() == 0) {
        throw e;
      }
    }
  }

  /** An executor that is full or shut down must not strand a search. */
  private boolean wasLent(Runnable worker) {
    try {
      if (lent != null) {
        lent.execute(worker);
      }
      return lent != null;
    } catch (RejectedExecutionException e) {
      return false;
    }
  }

  private record Task(Object tenant, Runnable body) {}

  private final class Worker {
    final AtomicReference<@Nullable Object> tenant = new AtomicReference<>();
    final Thread thread = Thread.currentThread();
    private volatile boolean woken;

    void wake() {
      woken = true;
      LockSupport.unpark(thread);
    }

    void serve() {
      workers.add(this);
      while (true) {
        if (!runNext()) {
          if (closing || lent != null) {
            break;
          }
          sleep();
        }
      }
      workers.remove(this);
      alive.decrementAndGet();
      if (!tasks.isEmpty()) {
        findWorker();
      }
    }

    private boolean runNext() {
      Task task = tasks.poll();
      if (task == null) {
        return false;
      }
      tenant.set(task.tenant);
      try {
        task.body.run();
      } catch (RuntimeException | Error e) {
        thread.getUncaughtExceptionHandler().uncaughtException(thread, e);
      }
      if (!tenant.compareAndSet(task.tenant, null)) {
        while (tenant.get() == Mark.INTERRUPTING) {
          Thread.onSpinWait();
        }
      }
      Thread.interrupted();
      unfinished.decrementAndGet();
      return true;
    }

    private void sleep() {
      woken = false;
      idle.push(this);
      if (closing) {
        idle.remove(this);
        return;
      }
      if (!tasks.isEmpty()) {
        Worker sleeper = idle.poll();
        if (sleeper != null) {
          sleeper.wake();
        }
      }
      watch();
      while (!woken) {
        LockSupport.park(WorkerPool.this);
        Thread.interrupted();
      }
    }

    /** Only while another worker is busy, and only on a core that no busy worker needs. */
    private void watch() {
      int busy = unfinished.get();
      if (busy > 0 && busy <= spareCores) {
        long end = System.nanoTime() + WATCH_NANOS;
        while (!woken && System.nanoTime() - end < 0) {
          Thread.onSpinWait();
        }
      }
    }
  }
}
