package dev.edgewise.baselines.internal;

import dev.edgewise.spi.planner.Planner;
import dev.edgewise.spi.planner.Promise;
import java.util.Set;

/** A planner that searches once, at one weight, expanding and evaluating nothing twice. */
interface OneShotPlanner extends Planner {
  @Override
  default boolean inheritsBestCost() {
    return true;
  }

  @Override
  default Set<Promise> promises() {
    return Set.of(Promise.BOUNDED_ITERATIONS, Promise.EXPANDS_ONCE, Promise.EVALUATES_ONCE);
  }
}
