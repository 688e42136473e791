package dev.edgewise.engine.internal.workers;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The rule by which searches share workers: while tasks have to wait, no search gets more than an
 * even share. A search that was refused is called back once a worker is free or the shares grow.
 *
 * <p>A refused search joins a queue, and then looks at the counts once more. Whoever lowers a count
 * then looks at the queue. Whichever comes second sees the other, so no call is lost.
 */
final class FairShare {
  private final int workers;
  private final AtomicInteger searches = new AtomicInteger();
  private final AtomicInteger tasks = new AtomicInteger();
  private final Queue<Applicant> refused = new ConcurrentLinkedQueue<>();

  /** A search that asks for workers. */
  static final class Applicant {
    private final Runnable callBack;
    private final AtomicBoolean isQueued = new AtomicBoolean();

    Applicant(Runnable callBack) {
      this.callBack = callBack;
    }
  }

  FairShare(int workers) {
    this.workers = workers;
  }

  /** The tasks that are running or waiting. */
  int tasks() {
    return tasks.get();
  }

  void taskQueued() {
    tasks.incrementAndGet();
  }

  void taskEnded() {
    if (tasks.decrementAndGet() < workers) {
      callBackRefused();
    }
  }

  void searchStarted() {
    searches.incrementAndGet();
  }

  void searchStopped() {
    searches.decrementAndGet();
    callBackRefused();
  }

  /** Whether a search that holds so many workers may have another. */
  boolean admits(Applicant applicant, int held) {
    if (!hasItsShare(held)) {
      return true;
    }
    if (!applicant.isQueued.getAndSet(true)) {
      refused.add(applicant);
    }
    return !hasItsShare(held);
  }

  private boolean hasItsShare(int held) {
    return held > 0 && (long) held * searches.get() >= workers && tasks.get() > workers;
  }

  /** No more than were waiting, as one may be refused again before this ends. */
  private void callBackRefused() {
    for (int left = refused.isEmpty() ? 0 : refused.size(); left > 0; left--) {
      Applicant next = refused.poll();
      if (next != null) {
        next.isQueued.set(false);
        next.callBack.run();
      }
    }
  }
}
