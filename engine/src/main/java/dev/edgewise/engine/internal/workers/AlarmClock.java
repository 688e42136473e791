package dev.edgewise.engine.internal.workers;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/**
 * Runs quick tasks at set times, on one thread. Unlike the JDK's timers it outlives a full heap: a
 * task that runs out of memory is run again, so it must be safe to repeat.
 */
public final class AlarmClock {
  /** Over a century: beyond any deadline. */
  private static final Duration FOREVER = Duration.ofNanos(Long.MAX_VALUE / 2);

  private static final long RETRY_NANOS = 10_000_000;

  private final long origin = System.nanoTime();
  private final ConcurrentSkipListMap<Alarm, Runnable> alarms = new ConcurrentSkipListMap<>();
  private final AtomicLong serialNumbers = new AtomicLong();
  private final AtomicBoolean recoveryDue = new AtomicBoolean();
  private final Runnable recovery;
  private final Thread thread;
  private volatile long nextLook = Long.MAX_VALUE;
  private volatile boolean closed;

  /**
   * A task's place in the order of all tasks.
   *
   * @param due nanoseconds after the clock was made
   * @param serialNumber tells apart tasks that are due together
   */
  public record Alarm(long due, long serialNumber) implements Comparable<Alarm> {
    @Override
    public int compareTo(Alarm other) {
      return due != other.due
          ? Long.compare(due, other.due)
          : Long.compare(serialNumber, other.serialNumber);
    }
  }

  /**
   * Starts the thread now, as there may be no memory for it later.
   *
   * @param recovery what {@link #recoverSoon} runs
   */
  public AlarmClock(ThreadFactory threads, Runnable recovery) {
    this.recovery = recovery;
    this.thread = threads.newThread(this::run);
    thread.start();
  }

  /** A duration as nanoseconds that are safe to add to a clock reading. */
  public static long nanosOf(Duration duration) {
    return (duration.compareTo(FOREVER) < 0 ? duration : FOREVER).toNanos();
  }

  /** Runs a task after a delay. */
  public Alarm set(long delayNanos, Runnable task) {
    Alarm alarm = new Alarm(now() + delayNanos, serialNumbers.incrementAndGet());
    alarms.put(alarm, task);
    if (alarm.due < nextLook) {
      LockSupport.unpark(thread);
    }
    return alarm;
  }

  public void cancel(Alarm alarm) {
    alarms.remove(alarm);
  }

  /** Has the recovery task run in a moment. It allocates nothing. */
  public void recoverSoon() {
    recoveryDue.set(true);
    if (Thread.currentThread() != thread) {
      LockSupport.unpark(thread);
    }
  }

  /** Ends the thread, and drops the tasks that are not yet due. */
  public void close() {
    closed = true;
    LockSupport.unpark(thread);
  }

  private void run() {
    while (!closed) {
      try {
        runNextOrSleep();
      } catch (OutOfMemoryError e) {
        recoverSoon();
        LockSupport.parkNanos(this, RETRY_NANOS);
      }
      Thread.interrupted();
    }
  }

  private void runNextOrSleep() {
    // From here until the next alarm is known, every new alarm unparks this thread.
    nextLook = Long.MAX_VALUE;
    Map.Entry<Alarm, Runnable> first = alarms.firstEntry();
    long due = first == null ? Long.MAX_VALUE : first.getKey().due;
    if (first != null && due <= now()) {
      first.getValue().run();
      alarms.remove(first.getKey());
    } else if (recoveryDue.getAndSet(false)) {
      LockSupport.parkNanos(this, Math.min(RETRY_NANOS, due - now()));
      recovery.run();
    } else {
      nextLook = due;
      LockSupport.parkNanos(this, due - now());
    }
  }

  private long now() {
    return System.nanoTime() - origin;
  }
}
