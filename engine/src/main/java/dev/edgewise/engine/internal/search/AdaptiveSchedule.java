package dev.edgewise.engine.internal.search;

import java.util.OptionalDouble;

/**
 * A schedule with nothing to tune, after ANA* (van den Berg, Shah, Huang and Goldberg, 2011). It
 * starts greedy. Each later weight lies a useful step below the highest at which any state still
 * undercuts the best path. That weight is itself a bound on the path, so the iteration must either
 * improve the path or tighten the bound by the step.
 */
public final class AdaptiveSchedule implements WeightSchedule {
  /** High enough to ignore g, and low enough that g still breaks ties. */
  private static final double GREEDY = 1e9;

  /** A share of the weight, so that costs any number of times the heuristic take few iterations. */
  private static final double STEP_SHARE = 0.09;

  /** Near 1, smaller steps would mostly expand the same states again. */
  private static final double LEAST_STEP = 0.5;

  /** An iteration at a weight below this does nearly all the work of the proof, and proves less. */
  private static final double LEAST_WEIGHT = 1.25;

  @Override
  public double first() {
    return GREEDY;
  }

  @Override
  public boolean isPrescribed() {
    return false;
  }

  @Override
  public OptionalDouble next(double current, double useful, double bound) {
    double proved = Math.min(current, Double.isFinite(useful) ? useful : bound);
    double weight = proved - Math.max(LEAST_STEP, STEP_SHARE * proved);
    return OptionalDouble.of(weight < LEAST_WEIGHT ? 1 : weight);
  }
}
