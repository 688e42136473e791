package dev.edgewise.engine.internal.run;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.jetbrains.lincheck.Lincheck;
import org.junit.jupiter.api.Test;

/** Model-checks the passing of ownership and the waking of workers, over their interleavings. */
class HandOverTest {
  private static final int INTERLEAVINGS = 1500;

  @Test
  void noResultIsLostAndOwnersNeverOverlap() {
    Lincheck.runConcurrentTest(INTERLEAVINGS, () -> postFromThreeThreads(true));
  }

  @Test
  void theCheckerCatchesAnOwnerThatLetsGoWithoutLookingBack() {
    assertThatThrownBy(
            () -> Lincheck.runConcurrentTest(INTERLEAVINGS, () -> postFromThreeThreads(false)))
        .hasMessageContaining("a result was lost");
  }

  @Test
  void noWakeUpIsLost() {
    Lincheck.runConcurrentTest(
        INTERLEAVINGS,
        () -> {
          List<Thread> workers = new CopyOnWriteArrayList<>();
          WorkerPool pool =
              new WorkerPool(
                  1,
                  body -> {
                    Thread thread = new Thread(body);
                    workers.add(thread);
                    return thread;
                  },
                  null);
          // The second task races with the worker going to sleep. If it is missed, this hangs.
          for (int task = 0; task < 2; task++) {
            AtomicBoolean done = new AtomicBoolean();
            pool.execute("search", () -> done.set(true));
            while (!done.get()) {
              Thread.onSpinWait();
            }
          }
          pool.close();
          workers.forEach(HandOverTest::join);
        });
  }

  private static void postFromThreeThreads(boolean lookBack) {
    HandOver<Integer> handOver = new HandOver<>(4);
    AtomicInteger owners = new AtomicInteger();
    int[] sum = new int[1];
    Thread[] workers = new Thread[3];
    for (int index = 0; index < workers.length; index++) {
      int result = 1 << index;
      workers[index] =
          new Thread(
              () -> {
                if (handOver.post(result)) {
                  do {
                    int others = owners.getAndIncrement();
                    for (Integer next = handOver.poll(); next != null; next = handOver.poll()) {
                      sum[0] += next + 100 * others;
                    }
                    owners.decrementAndGet();
                  } while (!handOver.release() && lookBack);
                }
              });
      workers[index].start();
    }
    for (Thread worker : workers) {
      join(worker);
    }
    if (sum[0] != 7) {
      throw new AssertionError(sum[0] < 7 ? "a result was lost" : "two owners, or a result twice");
    }
  }

  private static void join(Thread thread) {
    try {
      thread.join();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
