package dev.edgewise.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewise.api.Evaluator;
import dev.edgewise.api.Outcome;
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
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** P7 when an edge is itself a search on the same engine. */
class NestedSearchTest {
  private static final SearchOptions UNLIMITED = SearchOptions.defaults();

  private final AtomicInteger running = new AtomicInteger();
  private final AtomicInteger peak = new AtomicInteger();

  enum Waiting {
    PLAN,
    JOIN,
    ALL_OF
  }

  /** Six edges to the goal, each a search one level down. Only the lowest level does work. */
  private Problem<Integer, Integer> nested(Edgewise edgewise, Waiting waiting, int depth) {
    return Problem.of(
        0,
        n -> List.of(1, 2, 3, 4, 5, 6),
        (n, action) -> {
          if (depth == 0) {
            peak.accumulateAndGet(running.incrementAndGet(), Math::max);
            LockSupport.parkNanos(100_000);
            running.decrementAndGet();
            return Outcome.reached(1, action);
          }
          Result<?, ?> inner = solve(edgewise, nested(edgewise, waiting, depth - 1), waiting);
          return Outcome.reached(1, action + inner.best().orElseThrow().cost());
        },
        n -> n == 1);
  }

  private static Result<?, ?> solve(Edgewise edgewise, Problem<?, ?> problem, Waiting waiting) {
    return switch (waiting) {
      case PLAN -> edgewise.plan(problem, UNLIMITED);
      case JOIN -> edgewise.start(problem, UNLIMITED).future().join();
      case ALL_OF -> {
        var future = edgewise.start(problem, UNLIMITED).future();
        CompletableFuture.allOf(future, CompletableFuture.completedFuture(0)).join();
        yield future.getNow(null);
      }
    };
  }

  @ParameterizedTest
  @CsvSource({"PLAN, 1", "PLAN, 3", "JOIN, 1", "JOIN, 3", "ALL_OF, 1", "ALL_OF, 3"})
  void aWaitingWorkerLendsItsSlotAndNoMore(Waiting waiting, int threads) {
    try (Edgewise edgewise = Edgewise.builder().threads(threads).build()) {
      Result<?, ?> result = edgewise.plan(nested(edgewise, waiting, 2), UNLIMITED);

      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.best().orElseThrow().cost()).isEqualTo(3);
      assertThat(peak.get()).isBetween(1, threads);
    }
  }

  @Test
  void aSearchThatOutlivesTheEvaluationThatStartedItGivesTheSlotBack() {
    Evaluator<Integer, Integer> counted =
        (n, action) -> {
          peak.accumulateAndGet(running.incrementAndGet(), Math::max);
          LockSupport.parkNanos(100_000);
          running.decrementAndGet();
          return Outcome.reached(n + 1, 1);
        };
    Problem<Integer, Integer> endless = Problem.of(0, n -> List.of(1), counted, n -> false);
    try (Edgewise edgewise = Edgewise.builder().threads(1).build()) {
      Sketch.Hook startsOne =
          () -> {
            var unused = edgewise.start(endless, UNLIMITED).future();
            Sketch.until(() -> peak.get() > 0);
          };
      edgewise.plan(new Sketch("S>G 1").during("S>G 1", startsOne).problem(), UNLIMITED);
      Problem<Integer, Integer> line = Problem.of(0, n -> List.of(1), counted, n -> n == 100);

      // The evaluation that was under way in the lent slot may overlap with the first of these.
      Sketch.until(
          () -> {
            peak.set(0);
            edgewise.plan(line, UNLIMITED);
            return peak.get() == 1;
          });
    }
  }

  @Test
  void anInnerDeadlineHoldsAndCancellingTheOuterSearchEndsTheInner() {
    Semaphore never = new Semaphore(0);
    Problem<String, String> hanging = new Sketch("S>G 1").during("S>G 1", never::acquire).problem();
    List<StopReason> inner = new CopyOnWriteArrayList<>();
    try (Edgewise edgewise = Edgewise.builder().threads(1).build()) {
      Sketch.Hook twoSearches =
          () -> {
            inner.add(edgewise.plan(hanging, Duration.ofMillis(20)).stoppedBy());
            inner.add(edgewise.plan(hanging, UNLIMITED).stoppedBy());
          };
      Search<String, String> outer =
          edgewise.start(new Sketch("S>G 1").during("S>G 1", twoSearches).problem(), UNLIMITED);
      Sketch.until(() -> inner.size() == 1 && never.hasQueuedThreads());

      outer.cancel();

      Sketch.until(() -> inner.size() == 2);
      assertThat(inner).containsExactly(StopReason.DEADLINE, StopReason.CANCELLED);
    }
  }
}
