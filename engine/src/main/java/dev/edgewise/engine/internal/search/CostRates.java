package dev.edgewise.engine.internal.search;

import dev.edgewise.engine.internal.graph.Costs;
import dev.edgewise.spi.planner.SearchGraph;
import java.util.Arrays;

/**
 * What a unit of the heuristic really costs near the states that a search has closed. The
 * <em>price</em> of an edge is its cost over the change of h along it, and the <em>rate</em> at a
 * state is the least price of its edges. Those that raise h count too: for a robot that faces away
 * from its goal, they show what progress would cost once it has turned.
 */
final class CostRates {
  private static final int WINDOW = 31;

  /** After so many states, only one in {@link #LATER_STRIDE} is sampled. */
  private static final int EARLY_STATES = 1024;

  private static final int LATER_STRIDE = 5;

  /** Prices up to this many times the low rate count as the same. */
  private static final double SAME_PRICE = 1.25;

  private static final double IRREGULAR_SHARE = 0.15;

  private final SearchGraph graph;

  /** The latest rates, in order of arrival, and sorted. */
  private final double[] latest = new double[WINDOW];

  private final double[] sorted = new double[WINDOW];
  private long samples;
  private long closed;
  private long regular;
  private long irregular;

  CostRates(SearchGraph graph) {
    this.graph = graph;
  }

  /** Rounded, so that it is the same number in any unit of cost. */
  static double price(double cost, double changeOfHeuristic) {
    return (float) (cost / Math.abs(changeOfHeuristic));
  }

  /** Looks at a state whose edges have all been followed. */
  void sample(int state) {
    if (closed++ >= EARLY_STATES && closed % LATER_STRIDE != 0) {
      return;
    }
    double h = graph.heuristic(state);
    double towards = Double.POSITIVE_INFINITY;
    double away = Double.POSITIVE_INFINITY;
    boolean isObstructed = false;
    boolean hasUnseenMove = false;
    int first = graph.firstEdge(state);
    for (int edge = first, end = first + graph.degree(state); edge < end; edge++) {
      int target = graph.target(edge);
      double next = target < 0 ? Double.POSITIVE_INFINITY : graph.heuristic(target);
      if (next == Double.POSITIVE_INFINITY) {
        isObstructed = true;
      } else if (Costs.below(next, h)) {
        towards = Math.min(towards, price(graph.cost(edge), h - next));
      } else if (Costs.below(h, next)) {
        away = Math.min(away, price(graph.cost(edge), h - next));
      } else {
        hasUnseenMove = true;
      }
    }
    if (Math.min(towards, away) < Double.POSITIVE_INFINITY) {
      add(Math.max(1, Math.min(towards, away)));
    }
    if (isObstructed) {
      return;
    }
    if (hasUnseenMove || Math.max(towards, away) > SAME_PRICE * low()) {
      irregular++;
    } else {
      regular++;
    }
  }

  /** The median of the latest rates: near 1 on a bare floor, and in the tens on rough terrain. */
  double median() {
    return quantile(2);
  }

  /** Their lower quartile. */
  double low() {
    return quantile(4);
  }

  /** Whether the heuristic knows what the best move costs, but most states have worse ones too. */
  boolean areNearOneButUneven() {
    return median() <= SAME_PRICE && irregular > regular;
  }

  /**
   * Whether nearly every state clear of obstacles can move towards the goal and away from it at the
   * same price, and has no move that leaves h as it is, such as a wait or a turn on the spot. In a
   * maze no state is clear, and then that counts as true once many have been seen.
   */
  boolean areUniform() {
    return (regular > 0 || closed > WINDOW)
        && (double) irregular <= IRREGULAR_SHARE * (double) regular;
  }

  private double quantile(int parts) {
    return samples == 0 ? 1 : sorted[(size() - 1) / parts];
  }

  private int size() {
    return (int) Math.min(samples, WINDOW);
  }

  /** Takes the place of the oldest rate, and slides from there to its own. */
  private void add(double rate) {
    int slot = (int) (samples % WINDOW);
    int index = samples < WINDOW ? slot : Arrays.binarySearch(sorted, latest[slot]);
    latest[slot] = rate;
    samples++;
    for (; index > 0 && sorted[index - 1] > rate; index--) {
      sorted[index] = sorted[index - 1];
    }
    for (; index < size() - 1 && sorted[index + 1] < rate; index++) {
      sorted[index] = sorted[index + 1];
    }
    sorted[index] = rate;
  }
}
