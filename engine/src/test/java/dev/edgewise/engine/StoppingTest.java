package dev.edgewise.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.api.Limits;
import dev.edgewise.api.Outcome;
import dev.edgewise.api.Problem;
import dev.edgewise.api.Result;
import dev.edgewise.api.Search;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.api.Status;
import dev.edgewise.api.StopReason;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** P6: deadlines, limits, cancel and resume. */
class StoppingTest {
  private static final SearchOptions UNLIMITED = SearchOptions.defaults().withWeights(50, 0.5);

  private final Edgewise edgewise = Edgewise.builder().threads(4).build();
  private final Semaphore stuck = new Semaphore(0);

  @AfterEach
  void close() {
    stuck.release(100);
    edgewise.close();
  }

  private static Problem<Integer, Integer> endless() {
    List<Integer> hops = List.of(1, 2, 3);
    return Problem.of(0, n -> hops, (n, hop) -> Outcome.reached(3 * n + hop, 1), n -> false);
  }

  /** The first iteration ends with the direct edge, and the second needs the detour. */
  private static Problem<String, String> withDetour(Sketch.Hook duringDetour) {
    return new Sketch("S>A 1", "S>G 10", "A>G 1")
        .during("A>G 1", duringDetour)
        .problem()
        .withHeuristic(Sketch.estimates(Map.of("S", 0.1, "A", 1.0)));
  }

  private static SearchOptions within(Limits limits) {
    return UNLIMITED.withLimits(limits);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theDeadlineHoldsWhileAnEvaluationIgnoresInterrupts(boolean inPlace) {
    Problem<String, String> problem =
        withDetour(stuck::acquireUninterruptibly).withCheapActions((state, edge) -> inPlace);

    Result<String, String> result =
        edgewise.plan(problem, within(Limits.of(Duration.ofMillis(500))));

    assertThat(result.stoppedBy()).isEqualTo(StopReason.DEADLINE);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.best().orElseThrow().cost()).isEqualTo(10);
    assertThat(result.solutions()).hasSize(1);
    assertThat(result.statistics().elapsed()).isGreaterThanOrEqualTo(Duration.ofMillis(500));
  }

  @Test
  void aBlockedListenerHoldsUpNeitherTheSearchNorTheDeadline() {
    Search<String, String> search =
        edgewise.start(
            withDetour(() -> {}),
            within(Limits.of(Duration.ofMillis(500))),
            solution -> stuck.acquireUninterruptibly());

    assertThat(search.await().status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void whatIsChainedToOneFutureDelaysNoOtherDeadline() {
    SearchOptions brief = within(Limits.of(Duration.ofMillis(20))).withDelay(Duration.ofMillis(5));
    var unused = edgewise.start(endless(), brief).future().thenRun(stuck::acquireUninterruptibly);
    Sketch.until(stuck::hasQueuedThreads);

    assertThat(edgewise.plan(endless(), brief).stoppedBy()).isEqualTo(StopReason.DEADLINE);
  }

  @Test
  void tooLittleTimeIsUnknownAndAZeroBudgetEvaluatesNothing() {
    Sketch sketch = new Sketch("S>G 1");
    Result<String, String> result = edgewise.plan(sketch.problem(), Duration.ZERO);

    assertThat(result.status()).isEqualTo(Status.UNKNOWN);
    assertThat(result.stoppedBy()).isEqualTo(StopReason.DEADLINE);
    assertThat(sketch.evaluated).isEmpty();
    assertThat(edgewise.plan(endless(), Duration.ofMillis(5)).status()).isEqualTo(Status.UNKNOWN);
  }

  @Test
  void aNegativeBudgetIsRefusedAndTheLargestDoesNotOverflow() {
    assertThatThrownBy(() -> edgewise.plan(endless(), Duration.ofNanos(-1)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("negative");
    Duration largest = Duration.ofSeconds(Long.MAX_VALUE, 999_999_999);
    assertThat(edgewise.plan(withDetour(() -> Thread.sleep(20)), largest).status())
        .isEqualTo(Status.OPTIMAL);
  }

  @Test
  void cancelBeforeTheStart() {
    try (Edgewise busy = Edgewise.builder().threads(1).build()) {
      busy.start(withDetour(stuck::acquire), UNLIMITED);
      Sketch.until(stuck::hasQueuedThreads);
      Sketch sketch = new Sketch("S>G 1");
      Search<String, String> queued = busy.start(sketch.problem(), UNLIMITED);

      queued.cancel();
      stuck.release();

      assertThat(queued.await().stoppedBy()).isEqualTo(StopReason.CANCELLED);
      assertThat(busy.plan(withDetour(() -> {}), UNLIMITED).status()).isEqualTo(Status.OPTIMAL);
      assertThat(sketch.evaluated).isEmpty();
    }
  }

  @Test
  void cancelInMidSearchInterruptsItsEvaluationAndNoOther() {
    try (Edgewise single = Edgewise.builder().threads(1).build()) {
      Search<String, String> search = single.start(withDetour(stuck::acquire), UNLIMITED);
      Sketch.until(stuck::hasQueuedThreads);
      Search<String, String> next = single.start(withDetour(() -> Thread.sleep(5)), UNLIMITED);

      search.cancel();

      assertThat(search.await().stoppedBy()).isEqualTo(StopReason.CANCELLED);
      assertThat(search.await().best().orElseThrow().cost()).isEqualTo(10);
      assertThat(next.await().status()).isEqualTo(Status.OPTIMAL);
      assertThatIllegalStateException().isThrownBy(() -> search.resume(Limits.none()));
    }
  }

  @Test
  void cancelAndAwaitFromInsideTheListener() {
    CompletableFuture<Search<String, String>> handle = new CompletableFuture<>();
    CompletableFuture<StopReason> seenInside = new CompletableFuture<>();
    handle.complete(
        edgewise.start(
            withDetour(stuck::acquire),
            UNLIMITED,
            solution -> {
              handle.join().cancel();
              seenInside.complete(handle.join().await().stoppedBy());
            }));

    assertThat(handle.join().await().status()).isEqualTo(Status.FEASIBLE);
    assertThat(seenInside.join()).isEqualTo(StopReason.CANCELLED);
    assertThat(edgewise.plan(withDetour(() -> {}), UNLIMITED).status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void anInterruptedCallerOrACancelledFutureCancels() {
    Search<String, String> search = edgewise.start(withDetour(stuck::acquire), UNLIMITED);
    search.future().cancel(true);
    assertThat(search.await().stoppedBy()).isEqualTo(StopReason.CANCELLED);

    Search<String, String> other = edgewise.start(withDetour(stuck::acquire), UNLIMITED);
    Thread.currentThread().interrupt();
    assertThat(other.await().stoppedBy()).isEqualTo(StopReason.CANCELLED);
    assertThat(edgewise.plan(endless(), UNLIMITED).stoppedBy()).isEqualTo(StopReason.CANCELLED);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void anEvaluationUnderWayAtTheDeadlineServesTheResumedSearch() {
    Sketch sketch = new Sketch("S>A 1", "A>G 1").during("S>A 1", stuck::acquire);
    Search<String, String> search =
        edgewise.start(sketch.problem(), within(Limits.of(Duration.ofMillis(300))));
    assertThat(search.await().status()).isEqualTo(Status.UNKNOWN);

    stuck.release();
    search.resume(Duration.ofMinutes(1));

    assertThat(search.await().status()).isEqualTo(Status.OPTIMAL);
    assertThat(search.await().statistics().elapsed()).isGreaterThan(Duration.ofMillis(300));
    assertThat(sketch.evaluated).containsExactly("S>A 1", "A>G 1");
  }

  @Test
  void limitsOnStatesAndEvaluationsAreExact() {
    Result<?, ?> states = edgewise.plan(endless(), within(Limits.none().withMaxStates(500)));
    Result<?, ?> edges = edgewise.plan(endless(), within(Limits.none().withMaxEvaluations(77)));

    assertThat(states.stoppedBy()).isEqualTo(StopReason.STATE_LIMIT);
    assertThat(states.statistics().states()).isEqualTo(500);
    assertThat(edges.stoppedBy()).isEqualTo(StopReason.EVALUATION_LIMIT);
    assertThat(edges.statistics().evaluations()).isEqualTo(77);
  }

  @Test
  void stopsOnceThePathIsProvedGoodEnough() {
    Result<String, String> result =
        edgewise.plan(withDetour(stuck::acquire), within(Limits.none().withBound(5)));

    assertThat(result.stoppedBy()).isEqualTo(StopReason.BOUND);
    assertThat(result.best().orElseThrow().bound()).hasValue(5);
  }
}
