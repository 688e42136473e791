package dev.edgewise.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.edgewise.api.ActionSet;
import dev.edgewise.api.Evaluator;
import dev.edgewise.api.Limits;
import dev.edgewise.api.Outcome;
import dev.edgewise.api.Problem;
import dev.edgewise.api.Search;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.api.Statistics;
import dev.edgewise.api.Status;
import dev.edgewise.api.StopReason;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** P7: the thread budget, the workers' lives, and their evaluators. */
class WorkersTest {

  /** One state with many dead-end edges, all of which can be evaluated at once. */
  private static Problem<Integer, Integer> fan(
      int edges, Callable<Evaluator<Integer, Integer>> open) {
    ActionSet<Integer, Integer> actions =
        new ActionSet<>() {
          @Override
          public List<Integer> actions(Integer state) {
            return Collections.nCopies(edges, 0);
          }

          @Override
          public Evaluator<Integer, Integer> openEvaluator() throws Exception {
            return open.call();
          }
        };
    return Problem.of(0, actions, state -> false);
  }

  @Test
  void theBudgetIsReachedAndNeverExceededAcrossSearches() {
    AtomicInteger running = new AtomicInteger();
    AtomicInteger peak = new AtomicInteger();
    CountDownLatch allBusy = new CountDownLatch(5);
    Thread caller = Thread.currentThread();
    Evaluator<Integer, Integer> evaluator =
        (state, action) -> {
          assertThat(Thread.currentThread()).isNotSameAs(caller);
          peak.accumulateAndGet(running.incrementAndGet(), Math::max);
          allBusy.countDown();
          allBusy.await();
          LockSupport.parkNanos(100_000);
          running.decrementAndGet();
          return Outcome.blocked();
        };
    try (Edgewise edgewise = Edgewise.builder().threads(5).build()) {
      List<Search<Integer, Integer>> searches =
          Stream.generate(() -> edgewise.start(fan(100, () -> evaluator), SearchOptions.defaults()))
              .limit(4)
              .toList();

      assertThat(searches).allMatch(search -> search.await().status() == Status.NO_PATH);
    }
    assertThat(peak).hasValue(5);
  }

  @Test
  void idleWorkersParkAndNoneOutlivesClose() {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    Edgewise edgewise = Edgewise.builder().threads(8).build();
    Semaphore never = new Semaphore(0);
    SearchOptions slow = SearchOptions.defaults().withDelay(Duration.ofMillis(1));
    edgewise.plan(fan(50, () -> (state, action) -> Outcome.blocked()), slow);
    Search<String, String> open =
        edgewise.start(new Sketch("S>G 1").during("S>G 1", never::acquire).problem(), path -> {});
    Sketch.until(never::hasQueuedThreads);
    List<Thread> own =
        Thread.getAllStackTraces().keySet().stream()
            .filter(thread -> !before.contains(thread) && thread.getName().startsWith("edgewise"))
            .toList();

    assertThat(own).hasSizeGreaterThan(2).allMatch(Thread::isDaemon);
    Sketch.until(() -> own.stream().noneMatch(t -> t.getState() == Thread.State.RUNNABLE));
    edgewise.close();

    assertThat(own).noneMatch(Thread::isAlive);
    assertThat(open.await().stoppedBy()).isEqualTo(StopReason.CANCELLED);
    assertThatIllegalStateException()
        .isThrownBy(() -> edgewise.plan(new Sketch().problem(), Duration.ZERO));
  }

  @Test
  void anEvaluatorThatOpensAfterItsSearchEndedIsClosedUnused() {
    Semaphore mayOpen = new Semaphore(0);
    Simulator simulator = new Simulator();
    Callable<Evaluator<Integer, Integer>> open =
        () -> {
          mayOpen.acquireUninterruptibly();
          return simulator;
        };
    try (Edgewise edgewise = Edgewise.builder().threads(2).build()) {
      Search<Integer, Integer> search = edgewise.start(fan(1, open), SearchOptions.defaults());
      Sketch.until(mayOpen::hasQueuedThreads);
      search.cancel();
      Statistics counts = search.await().statistics();
      mayOpen.release();
      Sketch.until(() -> simulator.closes.get() == 1);

      assertThat(simulator.calls).hasValue(0);
      assertThat(counts.evaluations()).isZero();
    }
  }

  @Test
  void eachWorkersEvaluatorIsOpenedLazilyNeverSharedAndClosedOnce() {
    List<Simulator> opened = new CopyOnWriteArrayList<>();
    Callable<Evaluator<Integer, Integer>> open =
        () -> {
          Simulator simulator = new Simulator();
          opened.add(simulator);
          return simulator;
        };
    SearchOptions options = SearchOptions.defaults().withThreads(3);
    try (Edgewise edgewise = Edgewise.builder().threads(16).build()) {
      assertThat(edgewise.plan(fan(1, open), options).failure()).isEmpty();
      assertThat(opened).hasSize(1);
      Sketch.until(() -> opened.get(0).closes.get() == 1);

      Search<Integer, Integer> paused =
          edgewise.start(fan(300, open), options.withLimits(Limits.none().withMaxEvaluations(100)));
      paused.await();
      paused.resume(Limits.none().withMaxEvaluations(200));

      assertThat(paused.await().stoppedBy()).isEqualTo(StopReason.EVALUATION_LIMIT);
      assertThat(opened.subList(1, opened.size()))
          .hasSize(3)
          .allMatch(simulator -> simulator.closes.get() == 0);
    }
    assertThat(opened).allMatch(simulator -> simulator.closes.get() == 1);
  }

  @Test
  void aSharedEvaluatorIsLeftOpen() {
    Simulator shared = new Simulator();
    try (Edgewise edgewise = Edgewise.create()) {
      edgewise.plan(Problem.of(0, n -> List.of(0), shared, n -> false), SearchOptions.defaults());
    }
    assertThat(shared.closes).hasValue(0);
  }

  @Test
  void evaluationsThatProveQuickAreDoneInPlace() {
    try (Edgewise edgewise = Edgewise.builder().threads(8).build()) {
      Statistics work =
          edgewise
              .plan(
                  fan(300_000, () -> (state, action) -> Outcome.blocked()),
                  SearchOptions.defaults())
              .statistics();

      assertThat(work.handedOver()).isPositive().isLessThan(work.evaluations() / 2);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void slowEdgesAfterManyQuickOnesGoToWorkersAtOnce(boolean declared) {
    int quick = 200_011;
    AtomicInteger count = new AtomicInteger();
    Evaluator<Integer, Integer> evaluator =
        (state, action) -> {
          if (count.incrementAndGet() > quick) {
            Thread.sleep(1);
          }
          return Outcome.blocked();
        };
    Problem<Integer, Integer> problem =
        fan(quick + 40, () -> evaluator)
            .withCheapActions((state, action) -> declared && count.get() < quick);
    try (Edgewise edgewise = Edgewise.builder().threads(8).build()) {
      Search<Integer, Integer> search =
          edgewise.start(
              problem,
              SearchOptions.defaults().withLimits(Limits.none().withMaxEvaluations(quick)));
      long before = search.await().statistics().handedOver();

      search.resume(Limits.none());

      assertThat(search.await().statistics().handedOver() - before)
          .isGreaterThanOrEqualTo(declared ? 40 : 39);
    }
  }

  @Test
  void rareSlowEdgesAmongQuickOnesRunTogether() {
    AtomicInteger count = new AtomicInteger();
    AtomicInteger running = new AtomicInteger();
    AtomicInteger accompanied = new AtomicInteger();
    Evaluator<Integer, Integer> evaluator =
        (state, action) -> {
          if (count.incrementAndGet() % 300 == 0) {
            running.incrementAndGet();
            int before = count.get();
            Thread.sleep(20);
            accompanied.addAndGet(running.decrementAndGet() > 0 || count.get() > before ? 1 : 0);
          }
          return Outcome.blocked();
        };
    try (Edgewise edgewise = Edgewise.builder().threads(8).build()) {
      edgewise.plan(fan(40 * 300, () -> evaluator), SearchOptions.defaults());
    }
    assertThat(accompanied.get()).as("of 40, beside other evaluations").isGreaterThan(25);
  }

  @Test
  void evaluationsThatNeverBeganAreNotCounted() {
    Semaphore never = new Semaphore(0);
    Evaluator<Integer, Integer> hanging =
        (state, action) -> {
          never.acquire();
          return Outcome.blocked();
        };
    ExecutorService one = Executors.newSingleThreadExecutor();
    try (Edgewise edgewise = Edgewise.builder().threads(4).executor(one).build()) {
      Search<?, ?> search = edgewise.start(fan(4, () -> hanging), SearchOptions.defaults());
      Sketch.until(never::hasQueuedThreads);

      search.cancel();

      assertThat(search.await().statistics().evaluations()).isOne();
    } finally {
      one.shutdown();
    }
  }

  @Test
  void aSearchOfCheapEdgesSharesTheOnlyWorker() {
    List<Integer> step = List.of(1);
    Problem<Integer, Integer> endless =
        Problem.<Integer, Integer>of(
                0,
                n -> step,
                (n, hop) -> {
                  LockSupport.parkNanos(1000);
                  return Outcome.reached(n + hop, 1);
                },
                n -> false)
            .withCheapActions((n, hop) -> true);
    try (Edgewise edgewise = Edgewise.builder().threads(1).build()) {
      Search<Integer, Integer> hog = edgewise.start(endless, SearchOptions.defaults());

      assertThat(edgewise.plan(new Sketch("S>G 1").problem(), SearchOptions.defaults()).status())
          .isEqualTo(Status.OPTIMAL);
      hog.cancel();
      assertThat(hog.await().stoppedBy()).isEqualTo(StopReason.CANCELLED);
    }
  }

  private static final class Simulator implements Evaluator<Integer, Integer>, AutoCloseable {
    final AtomicInteger calls = new AtomicInteger();
    final AtomicInteger closes = new AtomicInteger();
    private final AtomicBoolean busy = new AtomicBoolean();

    @Override
    public Outcome<Integer> evaluate(Integer state, Integer action) {
      assertThat(busy.getAndSet(true) || closes.get() > 0).isFalse();
      calls.incrementAndGet();
      LockSupport.parkNanos(100_000);
      busy.set(false);
      return Outcome.blocked();
    }

    @Override
    public void close() {
      closes.addAndGet(busy.get() ? 100 : 1);
    }
  }
}
