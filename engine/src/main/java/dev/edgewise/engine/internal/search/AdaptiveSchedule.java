package dev.edgewise.engine.internal.search;

import dev.edgewise.spi.planner.SearchGraph;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A schedule with nothing to tune, for a search that may be stopped at any moment. Until there is a
 * path, {@link FirstPathWeight} fits the weight to the graph.
 *
 * <p>Each later weight lies a step below the highest at which any state still undercuts the best
 * path, after ANA* (van den Berg, Shah, Huang and Goldberg, 2011). That weight is itself a bound on
 * the path, so the iteration must either improve the path or tighten the bound by the step.
 */
public final class AdaptiveSchedule implements WeightSchedule {
  /** High enough to ignore g, and low enough that g still breaks ties. */
  static final double GREEDY = 1e9;

  /** A share of the weight, so that costs any number of times the heuristic take few iterations. */
  private static final double STEP_SHARE = 0.09;

  private static final double LEAST_STEP = 0.5;

  /** Near 1 the work rises steeply, so a step takes at most this share of what is left. */
  private static final double LAST_STEPS_SHARE = 0.4;

  /** An iteration at a weight below this does nearly all the work of the proof, and proves less. */
  private static final double LEAST_WEIGHT = 1.04;

  /** The same after a repetitive iteration. */
  private static final double LEAST_REPEATED_WEIGHT = 1.25;

  // An iteration is repetitive if its re-expansions, beyond the free ones, exceed this share.
  private static final double REEXPANDED_SHARE = 0.3;
  private static final int FREE_REEXPANSIONS = 1000;

  /** For a search that inherits a path: this iteration ends at once, and the steps down begin. */
  @Override
  public double first() {
    return GREEDY;
  }

  @Override
  public Optional<FirstPathWeight> untilFirstPath(SearchGraph graph) {
    return Optional.of(new FirstPathWeight(graph));
  }

  @Override
  public boolean isPrescribed() {
    return false;
  }

  @Override
  public OptionalDouble next(Iteration ended) {
    double proved =
        Math.min(
            ended.weight(),
            Double.isFinite(ended.usefulWeight()) ? ended.usefulWeight() : ended.bound());
    double step = Math.max(LEAST_STEP, STEP_SHARE * proved);
    if (wasRepetitive(ended)) {
      return oneIfBelow(LEAST_REPEATED_WEIGHT, proved - step);
    }
    return oneIfBelow(LEAST_WEIGHT, proved - Math.min(step, LAST_STEPS_SHARE * (proved - 1)));
  }

  /** Whether small steps would only expand the same states again, as they do in a maze. */
  private static boolean wasRepetitive(Iteration ended) {
    return (double) (ended.reexpansions() - FREE_REEXPANSIONS)
        > REEXPANDED_SHARE * (double) ended.expansions();
  }

  private static OptionalDouble oneIfBelow(double least, double weight) {
    return OptionalDouble.of(weight < least ? 1 : weight);
  }
}
