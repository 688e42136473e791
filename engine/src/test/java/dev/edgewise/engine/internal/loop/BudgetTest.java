package dev.edgewise.engine.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewise.api.Limits;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class BudgetTest {
  @Test
  void aPostProcessorGetsATenthOfALongBudget() {
    Budget budget = new Budget(Limits.none().withTime(Duration.ofHours(10)));

    assertThat(budget.isPostProcessingDue()).isFalse();
    assertThat(Duration.ofNanos(budget.nanosForPostProcessing())).hasHours(1);
  }

  @Test
  void aPostProcessorNeverGetsMoreThanIsLeft() {
    Budget budget = new Budget(Limits.none().withTime(Duration.ofMillis(1)));
    while (!budget.isPostProcessingDue()) {
      Thread.onSpinWait();
    }

    assertThat(budget.nanosForPostProcessing()).isLessThanOrEqualTo(100_000);
  }
}
