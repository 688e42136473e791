package dev.edgewise.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewise.api.Limits;
import dev.edgewise.api.Outcome;
import dev.edgewise.api.Problem;
import dev.edgewise.api.Result;
import dev.edgewise.api.Search;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.api.Status;
import dev.edgewise.api.StopReason;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Many searches in one engine, and threads that the host lends. */
class SharingTest {
  private static final SearchOptions SLOW =
      SearchOptions.defaults().withDelay(Duration.ofNanos(200_000));

  /** A line whose states have {@code width} actions, all but one of them blocked. */
  private static Problem<Integer, Integer> line(int width, int goal) {
    List<Integer> actions = IntStream.range(0, width).boxed().toList();
    return Problem.of(
        0,
        n -> actions,
        (n, a) -> a == 0 ? Outcome.reached(n + 1, 1) : Outcome.blocked(),
        n -> n == goal);
  }

  @Test
  void fiftySearchesAreEachRightAndEachHeldToItsOwnDeadline() {
    try (Edgewise edgewise = Edgewise.builder().threads(8).build()) {
      Search<Integer, Integer> patient = edgewise.start(line(8, -1), SLOW);
      List<Search<Integer, Integer>> searches = new ArrayList<>();
      for (int n = 0; n < 50; n++) {
        Limits deadline = Limits.of(Duration.ofMillis(n % 2 == 0 ? 100_000 : 10L * n));
        searches.add(
            edgewise.start(line(1 + n % 7, n % 2 == 0 ? n : -1), SLOW.withLimits(deadline)));
      }

      for (int n = 0; n < 50; n++) {
        Result<Integer, Integer> result = searches.get(n).await();
        if (n % 2 == 0) {
          assertThat(result.status()).isEqualTo(Status.OPTIMAL);
          assertThat(result.best().orElseThrow().cost()).isEqualTo(n);
        } else {
          assertThat(result.stoppedBy()).isEqualTo(StopReason.DEADLINE);
          assertThat(result.statistics().elapsed())
              .isGreaterThanOrEqualTo(Duration.ofMillis(10L * n));
        }
      }
      patient.cancel();
      assertThat(patient.await().stoppedBy()).isEqualTo(StopReason.CANCELLED);
    }
  }

  /** Counted in evaluations, so the speed of the machine does not matter. */
  @Test
  void aWideSearchGetsNoMoreThanANarrowOne() {
    try (Edgewise edgewise = Edgewise.builder().threads(8).build()) {
      List<Search<Integer, Integer>> wide =
          Stream.generate(() -> edgewise.start(line(1000, -1), SLOW)).limit(49).toList();
      edgewise.plan(line(1, 200), SLOW);
      wide.forEach(Search::cancel);

      assertThat(
              wide.stream()
                  .mapToLong(search -> search.await().statistics().evaluations())
                  .average()
                  .orElseThrow())
          .as("evaluations of a wide search while the narrow one made 200; unchecked, about 1600")
          .isBetween(50.0, 800.0);
    }
  }

  @Test
  void aLentExecutorRunsTheEvaluationsAndGetsItsThreadsBack() throws InterruptedException {
    ExecutorService lent = Executors.newFixedThreadPool(2, body -> new Thread(body, "host"));
    Set<String> names = ConcurrentHashMap.newKeySet();
    Sketch sketch =
        new Sketch("S>A 1", "S>B 1", "S>C 1", "C>G 1")
            .during("C>G 1", () -> names.add(Thread.currentThread().getName()));
    try (Edgewise edgewise = Edgewise.builder().threads(8).executor(lent).build()) {
      assertThat(edgewise.plan(sketch.problem(), SLOW).status()).isEqualTo(Status.OPTIMAL);
      assertThat(names).containsExactly("host");

      lent.shutdown();
      assertThat(lent.awaitTermination(30, TimeUnit.SECONDS)).isTrue();
      assertThat(edgewise.plan(sketch.problem(), SLOW).status()).isEqualTo(Status.OPTIMAL);
    }
  }

  /** Its first edge never returns, so only the end of the contention can wake it. */
  @Test
  void aSearchThatWasRefusedAWorkerGoesOnWhenTheOthersHaveGone() {
    Semaphore never = new Semaphore(0);
    Semaphore second = new Semaphore(0);
    Semaphore others = new Semaphore(0);
    Problem<String, String> problem =
        new Sketch("S>X 5", "S>A 1", "A>G 1")
            .during("S>X 5", never::acquire)
            .during("S>A 1", second::acquire)
            .problem()
            .withHeuristic(Sketch.estimates(Map.of("S", 2.0, "A", 1.0)));
    Problem<String, String> other = new Sketch("S>G 1").during("S>G 1", others::acquire).problem();
    try (Edgewise edgewise = Edgewise.builder().threads(2).build()) {
      Search<String, String> search = edgewise.start(problem, SLOW);
      Sketch.until(() -> never.hasQueuedThreads() && second.hasQueuedThreads());
      for (int n = 0; n < 3; n++) {
        edgewise.start(other, SLOW);
      }
      second.release();
      Sketch.until(others::hasQueuedThreads);

      others.release(3);

      assertThat(search.await().status()).isEqualTo(Status.OPTIMAL);
    }
  }

  @Test
  void threadsBeyondTheBudgetGetAWarning() {
    try (Edgewise edgewise = Edgewise.builder().threads(2).build()) {
      Result<?, ?> result = edgewise.plan(line(2, 2), SLOW.withThreads(16));

      assertThat(result.statistics().threads()).isEqualTo(edgewise.threads()).isEqualTo(2);
      assertThat(result.warnings()).singleElement().asString().contains("16 threads", "is 2");
      assertThat(edgewise.plan(line(2, 2), SLOW.withThreads(2)).warnings()).isEmpty();
    }
  }
}
