package dev.edgewise.engine.internal.search;

import dev.edgewise.engine.internal.graph.Costs;
import dev.edgewise.engine.internal.graph.IntColumn;
import dev.edgewise.spi.planner.Progress;
import dev.edgewise.spi.planner.SearchGraph;
import java.util.OptionalDouble;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The bookkeeping that ARA* (Likhachev, Gordon and Thrun, 2003) keeps across iterations, and that
 * A-ePA*SE inherits: OPEN, CLOSED, INCON and the weight.
 *
 * <p>Invariant: every reached state whose edges have not all been followed at its present g is in
 * OPEN, in INCON, or held by the strategy, unless it cannot lead to a cheaper path. So the least
 * unweighted g + h among those is a lower bound on every path. Goals are never queued: costs are
 * not negative, so no path gains by going on.
 */
public final class Frontier {

  /** States scanned for the lower bound per expansion, on average. */
  public static final int SCAN_PER_EXPANSION = 8;

  private final SearchGraph graph;
  private final Progress progress;
  private final WeightSchedule schedule;
  private final SearchTree tree;
  private final OpenList open = new OpenList();
  private final IntArrayList inconsistent = new IntArrayList();

  /** Per state, the iteration that last expanded it; negated while it is in INCON. */
  private final IntColumn expandedIn = new IntColumn(0);

  private int iteration = 1;
  private double weight;
  private int scanCredit;

  // Of this iteration.
  private int expansions;
  private int reexpansions;

  /** Null once there is a path, and if the schedule keeps its first weight. */
  private @Nullable FirstPathWeight firstPathWeight;

  public Frontier(SearchGraph graph, Progress progress, WeightSchedule schedule) {
    this.graph = graph;
    this.progress = progress;
    this.schedule = schedule;
    this.firstPathWeight = hasPath() ? null : schedule.untilFirstPath(graph).orElse(null);
    this.weight = firstPathWeight == null ? schedule.first() : firstPathWeight.choose(0);
    this.tree = new SearchTree(graph, progress);
    progress.raiseLowerBound(graph.heuristic(SearchGraph.START));
    expandedIn.growTo(SearchGraph.START);
    if (isPromising(SearchGraph.START, 0)) {
      enqueue(SearchGraph.START);
    }
  }

  public OpenList open() {
    return open;
  }

  public double weight() {
    return weight;
  }

  public double g(int state) {
    return tree.g(state);
  }

  /** Whether a state reached at {@code g} could lie on a path cheaper than the best. */
  public boolean isPromising(int state, double g) {
    return undercutsBest(Keys.of(g, 1, graph.heuristic(state)));
  }

  /** Whether the iteration must go on for the sake of a state with this key. */
  public boolean undercutsBest(double key) {
    return Costs.below(key, progress.bestCost());
  }

  /** Puts a state in OPEN with the key g + w·h. */
  public void enqueue(int state) {
    double h = graph.heuristic(state);
    open.put(state, g(state), weight, h);
  }

  /** Begins a state's one expansion of this iteration, and gives the g that its edges carry. */
  public double expand(int state) {
    expansions++;
    reexpansions += expandedIn.get(state) == 0 ? 0 : 1;
    expandedIn.set(state, iteration);
    scanCredit += SCAN_PER_EXPANSION;
    progress.expanded(state, g(state));
    if (firstPathWeight != null) {
      firstPathWeight.expanding(state, g(state));
    }
    return g(state);
  }

  /**
   * Follows an evaluated edge. A target that gets cheaper goes to OPEN or, if this iteration has
   * already begun to expand it, to INCON.
   *
   * @return the target if it went to OPEN; otherwise negative
   */
  public int relax(int edge, double sourceG) {
    int target = tree.relax(edge, sourceG);
    if (firstPathWeight != null) {
      firstPathWeight.followed(edge);
    }
    if (target < 0) {
      return target;
    }
    expandedIn.growTo(target);
    int stamp = expandedIn.get(target);
    if (Math.abs(stamp) != iteration) {
      enqueue(target);
      return target;
    }
    // A fall that is lost in g + h cannot have ordered OPEN, and matters no more than rounding.
    if (stamp > 0 && Costs.below(total(target), tree.replacedG() + graph.heuristic(target))) {
      expandedIn.set(target, -iteration);
      inconsistent.add(target);
    }
    return -1;
  }

  /** As {@link SearchTree#skipUseless}, unless the schedule is watching every edge. */
  int skipUseless(int from, int end, double sourceG) {
    return firstPathWeight == null ? tree.skipUseless(from, end, sourceG) : from;
  }

  /** Notes that an expansion has followed all its edges. */
  void close(int state) {
    if (firstPathWeight != null && !hasPath()) {
      firstPathWeight.closed(state);
    }
  }

  /**
   * Takes up the weight that the schedule wants now, and keys OPEN by it. The iteration goes on:
   * CLOSED stays closed, and it ends at the highest weight that it has had, which bounds its path.
   *
   * @return whether the weight changed, so that the strategy must key the states that it holds
   */
  public boolean adjustWeight() {
    if (firstPathWeight == null) {
      return false;
    }
    double wanted;
    if (hasPath()) {
      wanted = firstPathWeight.highest();
      firstPathWeight = null;
    } else {
      wanted = firstPathWeight.choose(open.size());
    }
    if (wanted == weight) {
      return false;
    }
    weight = wanted;
    IntArrayList states = new IntArrayList(open.size());
    open.drain(states::add);
    states.each(this::enqueue);
    return true;
  }

  /** The key of a state that was reached at {@code g}. */
  double key(int state, double g) {
    return Keys.of(g, weight, graph.heuristic(state));
  }

  /** Lets every state be expanded again, without ending the iteration: INCON goes to OPEN. */
  public void reopen() {
    iteration++;
    inconsistent.each(this::enqueue);
    inconsistent.clear();
  }

  /** Whether enough was expanded since the last scan for the lower bound to pay for another. */
  public boolean isLowerBoundDue() {
    return scanCredit > open.size() + inconsistent.size() && hasPath();
  }

  /** Reports and gives the least g + h over OPEN, INCON and the states that the strategy holds. */
  public double raiseLowerBound(IntArrayList held) {
    double least = Math.min(leastTotal(held), leastTotal(inconsistent));
    for (int index = 0; index < open.size(); index++) {
      least = Math.min(least, total(open.stateAt(index)));
    }
    progress.raiseLowerBound(Math.min(least, progress.bestCost()));
    scanCredit = 0;
    return least;
  }

  /**
   * The loop of the paper's Algorithm 1, Plan: publishes the iteration's path and prepares the next
   * iteration, whose OPEN is this one's with INCON and the states that the strategy held.
   *
   * @param slack the ε of the iteration's independence checks; 1 if it needed none
   * @return false if the search is over
   */
  public boolean endIteration(IntArrayList held, double slack) {
    // The paper's Theorem 1, often tighter than INCON allows. Optimality is left to the scan below,
    // which holds even if a pairwise heuristic is wrong.
    if (weight > 1) {
      progress.raiseLowerBound(progress.bestCost() / Math.max(weight, slack));
    }
    tree.offerBestPath();
    IntArrayList carried = new IntArrayList(open.size() + inconsistent.size() + held.size());
    // With no path by now, every reachable state was expanded, and cheaper ways change nothing.
    if (hasPath()) {
      open.drain(carried::add);
      carried.addAll(inconsistent);
      carried.addAll(held);
      carried.removeIf(state -> !isPromising(state, g(state)));
    }
    inconsistent.clear();
    double lowerBound = raiseLowerBound(carried);
    progress.endIteration(weight);
    if (carried.isEmpty()) {
      return false;
    }
    double bound = progress.bestCost() / lowerBound;
    OptionalDouble next =
        schedule.next(
            new Iteration(weight, highestUsefulWeight(carried), bound, expansions, reexpansions));
    if (next.isEmpty()) {
      return false;
    }
    weight = next.getAsDouble();
    iteration++;
    expansions = 0;
    reexpansions = 0;
    carried.each(this::enqueue);
    return true;
  }

  private boolean hasPath() {
    return progress.bestCost() < Double.POSITIVE_INFINITY;
  }

  private double highestUsefulWeight(IntArrayList states) {
    double highest = 1;
    for (int index = 0; index < states.size(); index++) {
      int state = states.get(index);
      highest =
          Math.max(
              highest,
              Keys.highestUsefulWeight(g(state), graph.heuristic(state), progress.bestCost()));
    }
    return highest;
  }

  private double leastTotal(IntArrayList states) {
    double least = Double.POSITIVE_INFINITY;
    for (int index = 0; index < states.size(); index++) {
      least = Math.min(least, total(states.get(index)));
    }
    return least;
  }

  private double total(int state) {
    return g(state) + graph.heuristic(state);
  }
}
