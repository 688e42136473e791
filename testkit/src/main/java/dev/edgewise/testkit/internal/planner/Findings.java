package dev.edgewise.testkit.internal.planner;

import static dev.edgewise.testkit.internal.Checks.require;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** Keeps what checks find on the engine's threads, where a throw might be swallowed. */
final class Findings {
  private final Queue<AssertionError> failures = new ConcurrentLinkedQueue<>();

  @SuppressWarnings("AnnotateFormatMethod")
  void expect(boolean holds, String otherwise, @Nullable Object... values) {
    run(() -> require(holds, otherwise, values));
  }

  void run(Runnable check) {
    try {
      check.run();
    } catch (AssertionError e) {
      failures.add(e);
    }
  }

  void throwFirst() {
    AssertionError first = failures.peek();
    if (first != null) {
      throw first;
    }
  }
}
