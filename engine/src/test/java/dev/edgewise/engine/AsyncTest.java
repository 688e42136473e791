package dev.edgewise.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewise.api.AsyncActions;
import dev.edgewise.api.AsyncEvaluator;
import dev.edgewise.api.CostFunction;
import dev.edgewise.api.EdgeRequest;
import dev.edgewise.api.Limits;
import dev.edgewise.api.Outcome;
import dev.edgewise.api.Problem;
import dev.edgewise.api.Result;
import dev.edgewise.api.Search;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.api.Status;
import dev.edgewise.api.StopReason;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Evaluations that hold no thread. */
class AsyncTest {
  private static final int FAN = 500;
  private static final List<Integer> HOPS = IntStream.rangeClosed(1, FAN).boxed().toList();

  private final Edgewise edgewise = Edgewise.builder().threads(1).build();
  private final SearchOptions wide = SearchOptions.defaults().withThreads(FAN);

  @AfterEach
  void close() {
    edgewise.close();
  }

  /** One state with many edges, of which the last reaches the goal. */
  private static Problem<Integer, Integer> fan(AsyncActions<Integer, Integer> actions) {
    return Problem.<Integer, Integer>of(
            0,
            n -> n == 0 ? HOPS : List.of(),
            (n, hop) -> {
              throw new AssertionError("the blocking evaluator was used");
            },
            n -> n == FAN)
        .withCheapActions((n, hop) -> true)
        .withAsyncActions(actions);
  }

  private static Outcome<Integer> outcomeOf(EdgeRequest<Integer, Integer> edge) {
    return Outcome.reached(edge.action(), 1);
  }

  @Test
  void hundredsWaitAtOnceOnAnEngineOfOneThread() {
    CompletableFuture<Void> allAsked = new CompletableFuture<>();
    List<Integer> indices = new ArrayList<>();
    AsyncEvaluator<Integer, Integer> answersOnlyWhenAllAreAsked =
        edge -> {
          indices.add(edge.actionIndex() + 1);
          if (indices.size() == FAN) {
            allAsked.complete(null);
          }
          return allAsked.thenApply(any -> outcomeOf(edge));
        };

    Result<Integer, Integer> result =
        edgewise.plan(
            fan(() -> answersOnlyWhenAllAreAsked).withCost((from, hop, to, base) -> 3 * base),
            wide);

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.best().orElseThrow().cost()).isEqualTo(3);
    assertThat(indices).isEqualTo(HOPS);
  }

  @Test
  void theSearchAddsCostAndDelayUnlessTheEvaluatorTakesThemOver() {
    CostFunction<Integer, Integer> triple = (from, hop, to, base) -> 3 * base;
    Problem<Integer, Integer> offering =
        fan(
            () ->
                edge ->
                    CompletableFuture.completedFuture(
                        edge.takeOver(triple)
                            ? Outcome.reached(edge.action(), 7)
                            : outcomeOf(edge)));

    Result<Integer, Integer> taken =
        edgewise.plan(offering.withCost(triple), wide.withDelay(Duration.ofHours(1)));
    Result<Integer, Integer> declined =
        edgewise.plan(
            offering.withCost((from, hop, to, base) -> 2 * base),
            wide.withDelay(Duration.ofMillis(20)));

    assertThat(taken.best().orElseThrow().cost()).isEqualTo(7);
    assertThat(declined.best().orElseThrow().cost()).isEqualTo(2);
    assertThat(declined.statistics().meanEvaluationTime())
        .isGreaterThanOrEqualTo(Duration.ofMillis(20));
  }

  @Test
  void aFailureNamesItsEdgeHoweverItComes() {
    List<AsyncEvaluator<Integer, Integer>> broken =
        List.of(
            edge -> CompletableFuture.failedFuture(new IOException("no line")),
            edge -> {
              throw new IOException("no line");
            },
            edge -> null,
            edge -> CompletableFuture.completedFuture(null),
            edge -> CompletableFuture.completedFuture(Outcome.reached(1, -1)));

    assertThat(broken)
        .allSatisfy(
            evaluator ->
                assertThat(edgewise.plan(fan(() -> evaluator), wide).failure().orElseThrow())
                    .hasMessageContaining("the edge from 0 by 1"));
  }

  @Test
  void theDeadlineHoldsAndTheEvaluatorIsClosedThoughItNeverAnswers() throws InterruptedException {
    CountDownLatch asked = new CountDownLatch(1);
    CountDownLatch closed = new CountDownLatch(1);
    class Silent implements AsyncEvaluator<Integer, Integer>, AutoCloseable {
      @Override
      public CompletionStage<Outcome<Integer>> evaluate(EdgeRequest<Integer, Integer> edge) {
        asked.countDown();
        return new CompletableFuture<>();
      }

      @Override
      public void close() {
        closed.countDown();
      }
    }

    try (Search<Integer, Integer> search =
        edgewise.start(fan(Silent::new), wide.withLimits(Limits.of(Duration.ofMillis(20))))) {
      assertThat(search.await().stoppedBy()).isEqualTo(StopReason.DEADLINE);
      search.resume(Limits.none());
      asked.await();
      assertThat(closed.getCount()).isOne();
    }
    closed.await();
  }
}
