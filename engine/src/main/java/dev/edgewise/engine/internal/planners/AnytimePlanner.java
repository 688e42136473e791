package dev.edgewise.engine.internal.planners;

import dev.edgewise.spi.planner.Planner;
import dev.edgewise.spi.planner.Promise;
import java.util.Set;

/** A planner that repairs its search over a schedule of weights, and so keeps every promise. */
public interface AnytimePlanner extends Planner {
  @Override
  default boolean inheritsBestCost() {
    return true;
  }

  @Override
  default Set<Promise> promises() {
    return Set.of(
        Promise.BOUNDED_ITERATIONS,
        Promise.EXPANDS_ONCE,
        Promise.EVALUATES_ONCE,
        Promise.ENDS_OPTIMAL);
  }
}
