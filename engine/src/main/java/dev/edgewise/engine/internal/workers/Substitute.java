package dev.edgewise.engine.internal.workers;

import java.util.Queue;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A thread that stands in for a worker whose task waits for other searches, as when an evaluator
 * calls {@code plan}. It runs the tasks of those searches alone, so the budget of evaluations at
 * once still holds. The worker cannot run them itself: it must be free to return at their deadline.
 */
final class Substitute {
  private final Queue<Task> tasks;
  private final FairShare shares;
  private volatile @Nullable Thread thread;
  private volatile boolean dismissed;

  Substitute(Queue<Task> tasks, FairShare shares) {
    this.tasks = tasks;
    this.shares = shares;
  }

  boolean isDismissed() {
    return dismissed;
  }

  /** The worker needs its slot again. */
  void dismiss() {
    dismissed = true;
    wake();
  }

  void wake() {
    Thread parked = thread;
    if (parked != null) {
      LockSupport.unpark(parked);
    }
  }

  void serve(Worker worker) {
    thread = Thread.currentThread();
    while (!dismissed) {
      Task task = take();
      if (task == null) {
        LockSupport.park(this);
        Thread.interrupted();
      } else {
        // It runs in a slot that is counted already.
        shares.taskEnded();
        worker.run(task);
      }
    }
    thread = null;
  }

  @SuppressWarnings("ModifyCollectionInEnhancedForLoop") // The queue is a concurrent one.
  private @Nullable Task take() {
    for (Task task : tasks) {
      if (task.tenant.isServedBy(this) && tasks.remove(task)) {
        return task;
      }
    }
    return null;
  }
}
