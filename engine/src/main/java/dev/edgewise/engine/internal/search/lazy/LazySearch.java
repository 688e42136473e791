package dev.edgewise.engine.internal.search.lazy;

import dev.edgewise.engine.internal.graph.Costs;
import dev.edgewise.engine.internal.search.FirstPathWeight;
import dev.edgewise.engine.internal.search.Frontier;
import dev.edgewise.engine.internal.search.Iteration;
import dev.edgewise.engine.internal.search.Keys;
import dev.edgewise.engine.internal.search.OpenList;
import dev.edgewise.engine.internal.search.OptimisticGraph;
import dev.edgewise.engine.internal.search.WeightSchedule;
import dev.edgewise.spi.planner.Progress;
import dev.edgewise.spi.planner.SearchGraph;
import dev.edgewise.spi.planner.Strategy;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * ARA* on estimates. When a goal heads OPEN, the unknown edges on the way to it are evaluated in
 * parallel, as in LazySP (Dellin and Srinivasa, 2016), and a bad outcome repairs the tree in place.
 * Only evaluated paths are offered. Estimates never exceed costs, so the least g + h over OPEN and
 * INCON bounds every real path, if the heuristic is admissible.
 *
 * <p>An estimate may be below the fall of the heuristic along its edge. ARA*'s bound, which needs a
 * consistent heuristic, is then lost on estimates, and an edge that is never evaluated cannot be
 * audited. So from the first such edge on, an iteration also expands INCON before it ends.
 *
 * <p>Where estimates mislead, as in a maze, the same states would be expanded and cut again for
 * each wall. So a state that has been cut too often is expanded only once the way to it is
 * confirmed, as in Lazy Weighted A* (Cohen, Phillips and Likhachev, 2014). That keeps the repairs
 * linear in the number of states.
 *
 * <p>Searching on estimates costs less than one slow evaluation if the problem is small, and then
 * any path but the best would be evaluated in vain. So unless the weights are prescribed it first
 * tries weight 1, and turns to the schedule if that drags on. Even then it keeps the weight low
 * while the search is small: a high one saves expansions, but leads along every wall that the
 * estimates hide, and so costs evaluations.
 */
public final class LazySearch implements Strategy, OptimisticTree.Watcher {
  // A first try at weight 1 is given up beyond either of these.
  private static final int TRY_STATES = 3000;
  private static final int TRY_EVALUATIONS_PER_THREAD = 25;

  /** Up to this many states the weight stays low, unless edges are cheap. */
  private static final int SMALL_SEARCH = 20_000;

  private static final int RUNNERS_UP_PER_THREAD = 4;

  private final SearchGraph graph;
  private final Progress progress;
  private final WeightSchedule schedule;
  private final int threads;
  private final OptimisticTree tree;
  private final OpenList open = new OpenList();
  private final BitSet closed = new BitSet();
  private final BitSet inconsistent = new BitSet();
  private final TrackRecord record = new TrackRecord();
  private final boolean hasSlowEdges;
  private boolean tryingWeightOne;
  private double weight;

  /** Null once there is a path, and if the schedule keeps its first weight. */
  private @Nullable FirstPathWeight firstPathWeight;

  private long scanCredit;

  // Of this iteration.
  private long expansions;
  private long reexpansions;

  /** The edges to evaluate for the head of OPEN, last first. */
  private IntArrayList wanted = new IntArrayList();

  /** How far into OPEN the search for other ways has come. */
  private int runnerUp;

  public LazySearch(SearchGraph graph, Progress progress, int threads, WeightSchedule schedule) {
    this.graph = graph;
    this.progress = progress;
    this.threads = threads;
    this.schedule = schedule;
    this.hasSlowEdges = !schedule.isPrescribed() && !startsCheap(graph);
    this.tryingWeightOne = hasSlowEdges;
    this.firstPathWeight =
        hasPath() ? null : schedule.untilFirstPath(new OptimisticGraph(graph)).orElse(null);
    this.weight = tryingWeightOne || firstPathWeight != null ? 1 : schedule.first();
    this.tree = new OptimisticTree(graph, this);
    progress.raiseLowerBound(graph.heuristic(SearchGraph.START));
    enqueue(SearchGraph.START);
  }

  @Override
  public int next() {
    adjustWeight();
    while (wanted.notEmpty()) {
      int edge = wanted.removeAtIndex(wanted.size() - 1);
      if (!graph.isEvaluated(edge) && !graph.isPending(edge)) {
        return edge;
      }
    }
    if (!Costs.below(open.minKey(), progress.bestCost())) {
      return reopenIfNeeded() ? AGAIN : endIteration();
    }
    int state = open.peek();
    if ((graph.isGoal(state) || !record.trusts(state)) && !tree.isConfirmed(state)) {
      return confirm(state);
    }
    open.pop();
    runnerUp = 0;
    if (graph.isGoal(state)) {
      progress.offer(tree.realPathTo(state));
    } else {
      expand(state);
    }
    return AGAIN;
  }

  @Override
  public void evaluated(int edge) {
    boolean disappointed = tree.revise(edge);
    record.countEvaluation(disappointed);
    if (disappointed) {
      wanted.clear();
      runnerUp = 0;
    }
  }

  @Override
  public void lowered(int state) {
    if (closed.get(state)) {
      inconsistent.set(state);
    } else {
      enqueue(state);
    }
  }

  @Override
  public void raised(int state) {
    if (closed.get(state)) {
      record.countCut(state);
    }
    closed.clear(state);
    inconsistent.clear(state);
    open.remove(state);
    enqueue(state);
  }

  /** As {@link Frontier#adjustWeight}, once the try at weight 1 is over. */
  private void adjustWeight() {
    if (tryingWeightOne) {
      tryingWeightOne =
          graph.stateCount() <= TRY_STATES
              && record.evaluations() <= (long) TRY_EVALUATIONS_PER_THREAD * threads;
      if (!tryingWeightOne && firstPathWeight == null) {
        rekey(schedule.first());
      }
    } else if (firstPathWeight != null && hasPath()) {
      rekey(firstPathWeight.highest());
      firstPathWeight = null;
    } else if (firstPathWeight != null) {
      rekey(
          hasSlowEdges && graph.stateCount() <= SMALL_SEARCH
              ? firstPathWeight.chooseLow(open.size())
              : firstPathWeight.choose(open.size()));
    }
  }

  private void rekey(double newWeight) {
    if (newWeight != weight) {
      weight = newWeight;
      runnerUp = 0;
      IntArrayList states = new IntArrayList(open.size());
      open.drain(states::add);
      states.primitiveStream().forEach(this::enqueue);
    }
  }

  /** Moves INCON to OPEN if the iteration's bound depends on it. True if there is more to do. */
  private boolean reopenIfNeeded() {
    if (tree.isHeuristicConsistent() || !hasPath()) {
      return false;
    }
    restartAt(weight, frontier());
    return Costs.below(open.minKey(), progress.bestCost());
  }

  private void expand(int state) {
    closed.set(state);
    progress.expanded(state, tree.g(state));
    expansions++;
    if (!tree.expand(state)) {
      reexpansions++;
    } else if (firstPathWeight != null) {
      firstPathWeight.expandedWhole(state, tree.g(state));
    }
    scanCredit += Frontier.SCAN_PER_EXPANSION;
    if (hasPath() && scanCredit > open.size() + graph.stateCount() / Long.SIZE) {
      raiseLowerBound(frontier());
    }
  }

  private int confirm(int state) {
    IntArrayList unevaluated = tree.confirm(state);
    if (unevaluated.allSatisfy(graph::isPending) && unevaluated.notEmpty()) {
      return tryAnotherWay();
    }
    wanted = unevaluated.reverseThis();
    return AGAIN;
  }

  /** The front of the heap holds the next best states, roughly in order. */
  private int tryAnotherWay() {
    if (!record.expectsDisappointment()
        || runnerUp >= Math.min(open.size() - 1, RUNNERS_UP_PER_THREAD * threads)) {
      return WAIT;
    }
    IntArrayList unevaluated = tree.confirm(open.stateAt(++runnerUp));
    return unevaluated.reject(graph::isPending).primitiveStream().findFirst().orElse(AGAIN);
  }

  private int endIteration() {
    double cost = progress.bestCost();
    if (weight > 1) {
      progress.raiseLowerBound(cost / weight);
    }
    // With no path by now, every state that might be reachable was expanded.
    IntArrayList carried = hasPath() ? frontier() : new IntArrayList();
    double lowerBound = raiseLowerBound(carried);
    progress.endIteration(weight);
    if (carried.isEmpty()) {
      return DONE;
    }
    double useful = 1;
    for (int index = 0; index < carried.size(); index++) {
      int state = carried.get(index);
      useful =
          Math.max(useful, Keys.highestUsefulWeight(tree.g(state), graph.heuristic(state), cost));
    }
    tryingWeightOne = false;
    firstPathWeight = null;
    Iteration ended = new Iteration(weight, useful, cost / lowerBound, expansions, reexpansions);
    expansions = 0;
    reexpansions = 0;
    restartAt(schedule.next(ended).orElse(1), carried);
    return AGAIN;
  }

  private void restartAt(double newWeight, IntArrayList carried) {
    weight = newWeight;
    wanted.clear();
    runnerUp = 0;
    open.drain(state -> {});
    closed.clear();
    inconsistent.clear();
    carried.primitiveStream().forEach(this::enqueue);
  }

  /** The states of OPEN and INCON that could lie on a cheaper path. */
  private IntArrayList frontier() {
    IntArrayList states = new IntArrayList();
    IntStream.concat(IntStream.range(0, open.size()).map(open::stateAt), inconsistent.stream())
        .filter(this::isPromising)
        .forEach(states::add);
    return states;
  }

  private double raiseLowerBound(IntArrayList states) {
    double least = progress.bestCost();
    for (int index = 0; index < states.size(); index++) {
      least = Math.min(least, tree.g(states.get(index)) + graph.heuristic(states.get(index)));
    }
    progress.raiseLowerBound(least);
    scanCredit = 0;
    return least;
  }

  private boolean hasPath() {
    return progress.bestCost() < Double.POSITIVE_INFINITY;
  }

  private boolean isPromising(int state) {
    return Double.isFinite(tree.g(state))
        && Costs.below(Keys.of(tree.g(state), 1, graph.heuristic(state)), progress.bestCost());
  }

  private void enqueue(int state) {
    if (isPromising(state)) {
      double h = graph.isGoal(state) ? 0 : graph.heuristic(state);
      open.put(state, tree.g(state), weight, h);
    }
  }

  private static boolean startsCheap(SearchGraph graph) {
    int start = SearchGraph.START;
    return !graph.isGoal(start) && graph.degree(start) > 0 && graph.isCheap(graph.firstEdge(start));
  }
}
