package dev.edgewise.testkit.internal.planner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewise.spi.planner.Planner;
import dev.edgewise.spi.planner.Progress;
import java.lang.reflect.Method;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * A default method that the contract did not pass on would hide a planner's own from the engine.
 */
class ForwardingTest {
  @Test
  void everyMethodOfThePlannerAndItsProgressIsPassedOn() {
    assertThat(methodsOf(WatchedPlanner.class)).contains(methodsOf(Planner.class));
    assertThat(methodsOf(Witness.WatchedProgress.class)).contains(methodsOf(Progress.class));
  }

  private static String[] methodsOf(Class<?> type) {
    return Stream.of(type.getDeclaredMethods()).map(Method::getName).toArray(String[]::new);
  }
}
