package dev.edgewise.engine.internal.workers;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jetbrains.lincheck.Lincheck;
import org.junit.jupiter.api.Test;

/**
 * Model-checks the passing of ownership, the waking of workers and the share rule, over their
 * interleavings.
 */
class HandOverTest {
  int interleavings() {
    return 150;
  }

  @Test
  void noResultIsLostAndOwnersNeverOverlap() {
    Lincheck.runConcurrentTest(interleavings(), () -> postFromThreeThreads(true));
  }

  @Test
  void theCheckerCatchesAnOwnerThatLetsGoWithoutLookingBack() {
    assertThatThrownBy(
            () -> Lincheck.runConcurrentTest(interleavings(), () -> postFromThreeThreads(false)))
        .hasMessageContaining("a result was lost");
  }

  @Test
  void noWakeUpIsLost() {
    Lincheck.runConcurrentTest(
        interleavings(),
        () -> {
          List<Thread> workers = new CopyOnWriteArrayList<>();
          WorkerPool pool =
              new WorkerPool(
                  1,
                  body -> {
                    Thread thread = new Thread(body);
                    workers.add(thread);
                    thread.start();
                  },
                  null);
          // The second task races with the worker going to sleep. If it is missed, this hangs.
          for (int task = 0; task < 2; task++) {
            AtomicBoolean done = new AtomicBoolean();
            new Tenant(pool).execute(() -> done.set(true));
            while (!done.get()) {
              Thread.onSpinWait();
            }
          }
          pool.close();
          workers.forEach(HandOverTest::join);
        });
  }

  /** Three tasks contend for two workers, and two of them end while a search asks for another. */
  @Test
  void aSearchThatIsRefusedAWorkerIsCalledBackOnceOneIsFree() {
    Lincheck.runConcurrentTest(
        interleavings(), () -> askWhile(FairShare::taskEnded, FairShare::taskEnded));
  }

  @Test
  void soIsOneWhoseShareGrows() {
    Lincheck.runConcurrentTest(
        interleavings(), () -> askWhile(FairShare::searchStopped, any -> {}));
  }

  @Test
  void theCheckerCatchesASearchThatStaysRefused() {
    assertThatThrownBy(
            () ->
                Lincheck.runConcurrentTest(
                    interleavings(), () -> askWhile(FairShare::taskEnded, any -> {})))
        .hasMessageContaining("refused and forgotten");
  }

  private static void askWhile(Consumer<FairShare> one, Consumer<FairShare> other) {
    FairShare shares = new FairShare(2);
    shares.searchStarted();
    shares.searchStarted();
    for (int task = 0; task < 3; task++) {
      shares.taskQueued();
    }
    AtomicBoolean mayGoOn = new AtomicBoolean();
    FairShare.Applicant search = new FairShare.Applicant(() -> mayGoOn.set(true));
    Thread first = new Thread(() -> one.accept(shares));
    Thread second = new Thread(() -> other.accept(shares));
    first.start();
    second.start();
    if (shares.admits(search, 1)) {
      mayGoOn.set(true);
    }
    join(first);
    join(second);
    if (!mayGoOn.get()) {
      throw new AssertionError("refused and forgotten");
    }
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
