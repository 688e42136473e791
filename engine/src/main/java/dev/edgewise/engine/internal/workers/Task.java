package dev.edgewise.engine.internal.workers;

/** Something for a worker to do. Not a record, as the queue must tell equal tasks apart. */
final class Task {
  final Tenant tenant;
  final Runnable body;

  /** Whether cancelling the tenant's search interrupts it. */
  final boolean isInterruptible;

  Task(Tenant tenant, Runnable body, boolean isInterruptible) {
    this.tenant = tenant;
    this.body = body;
    this.isInterruptible = isInterruptible;
  }
}
