package dev.edgewise.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewise.api.Problem;
import dev.edgewise.api.Result;
import dev.edgewise.api.Search;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.api.Status;
import dev.edgewise.api.StopReason;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** P6 in a host whose executor, listener or thread factory is stuck or broken. */
class BusyHostTest {
  private static final SearchOptions UNLIMITED = SearchOptions.defaults();

  private final Semaphore stuck = new Semaphore(0);

  enum Fault {
    DROPS,
    BLOCKS,
    THROWS,
    RUNS_ON_THE_CALLER
  }

  @AfterEach
  void release() {
    stuck.release(1000);
  }

  private Executor executorThat(Fault fault) {
    return switch (fault) {
      case DROPS -> task -> {};
      case BLOCKS -> task -> stuck.acquireUninterruptibly();
      case THROWS ->
          task -> {
            throw new LinkageError("expected by the test");
          };
      case RUNS_ON_THE_CALLER -> Runnable::run;
    };
  }

  @ParameterizedTest
  @EnumSource
  void aFaultyExecutorStrandsNoSearchAndBreaksNoDeadline(Fault fault) {
    Problem<String, String> hanging = new Sketch("S>G 1").during("S>G 1", stuck::acquire).problem();
    try (Edgewise edgewise = Edgewise.builder().threads(2).executor(executorThat(fault)).build()) {
      assertThat(edgewise.plan(hanging, Duration.ofMillis(30)).stoppedBy())
          .isEqualTo(StopReason.DEADLINE);
      assertThat(edgewise.plan(new Sketch("S>A 1", "A>G 1").problem(), UNLIMITED).status())
          .isEqualTo(Status.OPTIMAL);
      stuck.release(10);
    }
  }

  @Test
  void theExecutorsOnlyThreadMayPlan() throws Exception {
    ExecutorService lent = Executors.newSingleThreadExecutor();
    try (Edgewise edgewise = Edgewise.builder().executor(lent).build()) {
      var planned = lent.submit(() -> edgewise.plan(new Sketch("S>G 1").problem(), UNLIMITED));

      assertThat(planned.get().status()).isEqualTo(Status.OPTIMAL);
    } finally {
      lent.shutdown();
    }
  }

  @Test
  void aThreadFactoryThatFailsEndsTheSearchWithItsCause() {
    SecurityException cause = new SecurityException("no threads here");
    Edgewise.Builder builder =
        Edgewise.builder()
            .threadFactory(
                body -> {
                  throw cause;
                });
    try (Edgewise edgewise = builder.build()) {
      assertThat(edgewise.plan(new Sketch("S>G 1").problem(), UNLIMITED).failure().orElseThrow())
          .cause()
          .isSameAs(cause);
    }
  }

  @Test
  void closingTheEngineDeliversAResultThatWaitsForItsListener() {
    Edgewise edgewise = Edgewise.create();
    Search<String, String> search =
        edgewise.start(new Sketch("S>G 1").problem(), path -> stuck.acquireUninterruptibly());
    Sketch.until(stuck::hasQueuedThreads);
    CompletableFuture<Result<String, String>> future = search.future();
    assertThat(future).isNotDone();

    edgewise.close();

    assertThat(search.await().best()).isPresent();
    assertThat(future).isDone();
  }

  @Test
  void everyFutureIsDoneOnceAwaitHasReturnedWhateverIsChainedToIt() {
    try (Edgewise edgewise = Edgewise.create()) {
      for (int round = 0; round < 100; round++) {
        Semaphore go = new Semaphore(0);
        Search<String, String> search =
            edgewise.start(new Sketch("S>G 1").during("S>G 1", go::acquire).problem(), UNLIMITED);
        var plain = search.future();
        var chained = search.future();
        var unused = chained.thenRun(stuck::acquireUninterruptibly);
        go.release();

        Result<String, String> result = search.await();

        assertThat(List.of(plain, chained, search.future()))
            .allMatch(future -> result.equals(future.getNow(null)));
        stuck.release();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theListenerMayWaitForAFuture(boolean madeBefore) {
    try (Edgewise edgewise = Edgewise.create()) {
      CompletableFuture<Supplier<CompletableFuture<Result<String, String>>>> source =
          new CompletableFuture<>();
      List<Status> seenInside = new CopyOnWriteArrayList<>();
      Search<String, String> search =
          edgewise.start(
              new Sketch("S>G 1").problem(),
              path -> seenInside.add(source.join().get().join().status()));
      var before = search.future();
      source.complete(madeBefore ? () -> before : () -> search.future().thenApply(same -> same));

      search.await();

      assertThat(seenInside).containsExactly(Status.OPTIMAL);
    }
  }
}
