package dev.edgewise.engine.internal.search;

import dev.edgewise.engine.internal.graph.Costs;
import dev.edgewise.spi.planner.SearchGraph;

/**
 * The weight of an adaptive search that has no path yet. A high weight finds one soonest, but takes
 * any move that lowers h, whatever it costs. So the weight is the first of these that applies:
 *
 * <ol>
 *   <li>1, for as long as the heuristic has been exact;
 *   <li>high, if only obstacles mislead the heuristic, so that the greedy moves are cheap ones;
 *   <li>low, if the search is closing in at a needless price, like a robot that reverses all the
 *       way when it could turn round;
 *   <li>just above 1, while the heuristic is nearly exact and the search makes headway, because any
 *       more would prefer a long move to one in the right direction;
 *   <li>moderate, and growing while the search comes no nearer the goal.
 * </ol>
 *
 * <p>A {@link WeightSweep} takes over in a long stall. Only counts and ratios of costs decide, so
 * the weights depend neither on the clock nor on the unit of cost.
 */
public final class FirstPathWeight {
  // Multiples of the rate: what a unit of the heuristic really costs.
  private static final double HIGH_MARGIN = 50;
  private static final double LOW_MARGIN = 1.5;
  private static final double NARROW_MARGIN = 1.1;
  private static final double LAZY_MARGIN = 0.7;

  /** The least weight that gets a search out of a local minimum without a flood. */
  private static final double MODERATE = 3;

  /** Progress at more than this many times the rate is dear. */
  private static final double DEAR = 1.7;

  /** The expansions that the whole search may spend on looking for cheaper progress. */
  private static final int PATIENCE = 7500;

  /** The weight grows as (1 + stall / STALL_SCALE) ^ GROWTH, and so more slowly than the work. */
  private static final double STALL_SCALE = 1000;

  private static final double GROWTH = 0.6;

  /** A new weight must differ from the present one by more than this factor. */
  private static final double LEAST_CHANGE = 1.2;

  /** States of OPEN that may be keyed again per expansion, on average. */
  private static final int REKEYS_PER_EXPANSION = 16;

  /** The weight is thought over at every expansion at first, and later at ever longer intervals. */
  private static final int REVIEWS_PER_DOUBLING = 256;

  private final SearchGraph graph;
  private final CostRates rates;
  private final GoalProgress progress;
  private final WeightSweep sweep = new WeightSweep();
  private boolean isHeuristicExact = true;
  private boolean avoidsDearProgress;
  private int patience = PATIENCE;
  private long expansions;
  private long nextReview;
  private long rekeyCredit = 100;
  private double weight = 1;
  private double highest = 1;

  FirstPathWeight(SearchGraph graph) {
    this.graph = graph;
    this.rates = new CostRates(graph);
    this.progress = new GoalProgress(graph);
  }

  /** Notes that the expansion of a state, which was reached at {@code g}, begins. */
  void expanding(int state, double g) {
    double h = graph.heuristic(state);
    isHeuristicExact &=
        progress.isNearestToExpand(h) && !Costs.below(graph.heuristic(SearchGraph.START), g + h);
    progress.expanding(h);
    expansions++;
    rekeyCredit += REKEYS_PER_EXPANSION;
    if (avoidsDearProgress) {
      patience--;
    } else {
      progress.countStall();
    }
  }

  /** Notes that the search has followed an edge. */
  void followed(int edge) {
    progress.followed(edge);
  }

  /** Notes that the search has followed all edges of a state. */
  void closed(int state) {
    rates.sample(state);
  }

  /** Notes all three, for a search that expands a state in one step. */
  public void expandedWhole(int state, double g) {
    expanding(state, g);
    int first = graph.firstEdge(state);
    for (int edge = first, end = first + graph.degree(state); edge < end; edge++) {
      followed(edge);
    }
    closed(state);
  }

  /** The weight to go on with. If it is a new one, the search must key its OPEN again. */
  public double choose(int openSize) {
    return isReviewDue(openSize) ? adopt(wanted(openSize), openSize) : weight;
  }

  /** The same for a search whose expansions cost next to nothing beside its evaluations. */
  public double chooseLow(int openSize) {
    return isReviewDue(openSize)
        ? adopt(Math.max(LOW_MARGIN, LAZY_MARGIN * rates.median()), openSize)
        : weight;
  }

  /** The highest weight so far. A path found under all of them is within it of the optimum. */
  public double highest() {
    return highest;
  }

  private boolean isReviewDue(int openSize) {
    return expansions >= nextReview && rekeyCredit >= openSize;
  }

  private double adopt(double wanted, int openSize) {
    nextReview = expansions + 1 + expansions / REVIEWS_PER_DOUBLING;
    double next = Math.min(wanted, AdaptiveSchedule.GREEDY);
    boolean isFarOff = Math.max(next, weight) > LEAST_CHANGE * Math.min(next, weight);
    if (isFarOff || (sweep.isOnTrial() && next != weight)) {
      weight = next;
      highest = Math.max(highest, weight);
      rekeyCredit -= openSize;
    }
    return weight;
  }

  private double wanted(int openSize) {
    if (isHeuristicExact) {
      return 1;
    }
    boolean isUniform = rates.areUniform();
    avoidsDearProgress = !isUniform && patience > 0 && progress.isDearerThan(DEAR * rates.low());
    if (avoidsDearProgress) {
      return LOW_MARGIN * rates.low();
    }
    double usual =
        isUniform
            ? HIGH_MARGIN * rates.median()
            : beforeStall() * StrictMath.pow(1 + (double) progress.stall() / STALL_SCALE, GROWTH);
    return sweep.weight(usual, isUniform, progress.stall(), openSize);
  }

  private double beforeStall() {
    return rates.areNearOneButUneven()
        ? Math.min(
            MODERATE, NARROW_MARGIN * rates.median() * (1 + progress.setbacks() / STALL_SCALE))
        : Math.max(MODERATE, LOW_MARGIN * rates.median());
  }
}
