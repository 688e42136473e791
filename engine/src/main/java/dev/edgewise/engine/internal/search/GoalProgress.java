package dev.edgewise.engine.internal.search;

import dev.edgewise.engine.internal.graph.Costs;
import dev.edgewise.spi.planner.SearchGraph;
import java.util.Arrays;

/** How near the goal a search has come by its heuristic, at what price, and how long ago. */
final class GoalProgress {
  /** The edges that last set a new least h, whose prices are kept. */
  private static final int RECENT_EDGES = 7;

  /** With less than this share of the way left, even dear moves add little to the path. */
  private static final double NEARLY_THERE = 0.3;

  /** It takes this share of the way to end a stall, or an h that only tends to 0 would never. */
  private static final double LEAST_ADVANCE = 1.0 / 1024;

  /** The share of the setbacks that still counts after one step forwards. */
  private static final double FADING = 0.9;

  private final SearchGraph graph;
  private final double atStart;
  private final double[] prices = new double[RECENT_EDGES];
  private int oldestPrice;
  private double leastReached;
  private double leastExpanded = Double.POSITIVE_INFINITY;
  private double leastAtLastAdvance;
  private long stall;
  private double setbacks;

  GoalProgress(SearchGraph graph) {
    this.graph = graph;
    atStart = graph.heuristic(SearchGraph.START);
    leastReached = atStart;
    leastAtLastAdvance = atStart;
    Arrays.fill(prices, Double.POSITIVE_INFINITY);
  }

  /** Whether a state with this h is nearer the goal than all that were expanded. */
  boolean isNearestToExpand(double h) {
    return Costs.below(h, leastExpanded);
  }

  void expanding(double h) {
    setbacks = isNearestToExpand(h) ? FADING * setbacks : setbacks + 1;
    leastExpanded = Math.min(leastExpanded, h);
  }

  void countStall() {
    stall++;
  }

  void followed(int edge) {
    int target = graph.target(edge);
    if (target < 0 || !Costs.below(graph.heuristic(target), leastReached)) {
      return;
    }
    leastReached = graph.heuristic(target);
    prices[oldestPrice] =
        CostRates.price(graph.cost(edge), graph.heuristic(graph.source(edge)) - leastReached);
    oldestPrice = (oldestPrice + 1) % RECENT_EDGES;
    if (Costs.below(leastReached + LEAST_ADVANCE * atStart, leastAtLastAdvance)) {
      leastAtLastAdvance = leastReached;
      stall = 0;
    }
  }

  /** The expansions counted since the search last advanced. */
  long stall() {
    return stall;
  }

  /** The recent expansions that were no nearer the goal than an earlier one. */
  double setbacks() {
    return setbacks;
  }

  /**
   * Whether much of the way is left, and the search could go on along it, but all its latest steps
   * had more than this price.
   */
  boolean isDearerThan(double price) {
    for (double paid : prices) {
      if (paid <= price) {
        return false;
      }
    }
    return Costs.below(NEARLY_THERE * atStart, leastReached)
        && (stall <= 1 || isNearestToExpand(leastReached));
  }
}
