package dev.edgewise.engine.internal.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** At a deadline the counts are read while the owner still writes them. */
class CountersTest {
  private final Counters counters = new Counters(1);

  @Test
  void noMoreEvaluationsAreUnusedThanWereMade() {
    assertAlways(counts -> counts.unusedEvaluations() <= counts.evaluations());
  }

  @Test
  void noMoreEvaluationsHaveBegunThanWereMade() {
    assertAlways(counts -> counts.evaluationsBegun() <= counts.evaluations());
  }

  private void assertAlways(Predicate<Counters.Snapshot> holds) {
    AtomicBoolean isDone = new AtomicBoolean();
    CompletableFuture<Void> owner =
        CompletableFuture.runAsync(
            () -> {
              while (!isDone.get()) {
                counters.countInPlace(1);
                counters.addUnused(1);
              }
            });
    try {
      assertThat(
              Stream.generate(() -> counters.snapshot(Duration.ZERO))
                  .filter(counts -> counts.evaluations() > 0)
                  .limit(1_000_000)
                  .filter(holds.negate())
                  .findFirst())
          .isEmpty();
    } finally {
      isDone.set(true);
      owner.join();
    }
  }
}
