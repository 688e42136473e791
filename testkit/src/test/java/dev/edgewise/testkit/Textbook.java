package dev.edgewise.testkit;

import dev.edgewise.spi.Option;
import dev.edgewise.spi.PlannerProvider;
import dev.edgewise.spi.planner.Planner;
import dev.edgewise.spi.planner.Progress;
import dev.edgewise.spi.planner.Promise;
import dev.edgewise.spi.planner.SearchGraph;
import dev.edgewise.spi.planner.Strategy;
import jakarta.inject.Inject;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * A best-first search as a third party would write it, from the SPI alone. It asks for every edge
 * of a state without looking in the cache. Some of its kinds are right, and some have one fault.
 */
public final class Textbook implements Planner {
  enum Kind {
    A_STAR,
    /** Heads for the goal, and proves nothing but the lack of a path. */
    GREEDY,
    /** Looks at every state before it answers, so it never ends on an endless graph. */
    EXHAUSTIVE,
    /** Takes differences below 1e-9 for rounding, whatever the unit. */
    ABSOLUTE_TOLERANCE,
    /** Keeps CLOSED in the planner, which serves many searches at once. */
    SHARED_STATE,
    /** Takes the g + h of each state that it reaches for a lower bound. */
    HASTY_BOUND
  }

  record Options(@Option(help = "The variant", defaultValue = "a-star") Kind kind) {}

  private final Kind kind;
  private final Set<Integer> sharedClosed = Collections.synchronizedSet(new HashSet<>());

  @Inject
  Textbook(Options options) {
    this.kind = options.kind;
  }

  @Override
  public Strategy begin(SearchGraph graph, Progress progress, int threads) {
    sharedClosed.clear();
    return new Search(graph, progress, kind == Kind.SHARED_STATE ? sharedClosed : new HashSet<>());
  }

  @Override
  public Set<Promise> promises() {
    return kind == Kind.GREEDY ? Set.of() : Set.of(Promise.values());
  }

  private final class Search implements Strategy {
    private final SearchGraph graph;
    private final Progress progress;
    private final Set<Integer> closed;
    private final Set<Integer> open = new HashSet<>(Set.of(SearchGraph.START));
    private final Map<Integer, Double> g = new HashMap<>(Map.of(SearchGraph.START, 0.0));
    private final Map<Integer, Integer> cameBy = new HashMap<>();
    private final Deque<Integer> toAsk = new ArrayDeque<>();
    private int underWay;

    Search(SearchGraph graph, Progress progress, Set<Integer> closed) {
      this.graph = graph;
      this.progress = progress;
      this.closed = closed;
    }

    @Override
    public int next() {
      if (!toAsk.isEmpty()) {
        underWay++;
        return toAsk.pop();
      }
      if (underWay > 0) {
        return WAIT;
      }
      if (open.isEmpty() || (kind != Kind.EXHAUSTIVE && Double.isFinite(progress.bestCost()))) {
        if (kind != Kind.GREEDY || Double.isInfinite(progress.bestCost())) {
          progress.raiseLowerBound(progress.bestCost());
        }
        progress.endIteration(1);
        return DONE;
      }
      expand(Collections.min(open, Comparator.comparingDouble(this::key)));
      return AGAIN;
    }

    @Override
    public void evaluated(int edge) {
      underWay--;
      int from = graph.source(edge);
      int to = graph.target(edge);
      double cost = g.get(from) + graph.cost(edge);
      double tolerance = kind == Kind.ABSOLUTE_TOLERANCE ? 1e-9 : 0;
      if (to < 0
          || closed.contains(to)
          || cost + tolerance >= g.getOrDefault(to, Double.MAX_VALUE)) {
        return;
      }
      g.put(to, cost);
      cameBy.put(to, edge);
      open.add(to);
      if (kind == Kind.HASTY_BOUND) {
        progress.raiseLowerBound(key(to));
      }
    }

    private double key(int state) {
      return (kind == Kind.GREEDY ? 0 : g.get(state)) + graph.heuristic(state);
    }

    private void expand(int state) {
      open.remove(state);
      closed.add(state);
      if (graph.isGoal(state)) {
        Deque<Integer> path = new ArrayDeque<>();
        for (int at = state; at != SearchGraph.START; at = graph.source(cameBy.get(at))) {
          path.push(cameBy.get(at));
        }
        progress.offer(path.stream().mapToInt(edge -> edge).toArray());
        return;
      }
      progress.expanded(state, g.get(state));
      for (int index = 0; index < graph.degree(state); index++) {
        toAsk.add(graph.firstEdge(state) + index);
      }
    }
  }

  /** Announces the planner. */
  public static final class Provider extends PlannerProvider {
    public Provider() {
      super("textbook", "Best-first search", Textbook.class);
    }
  }
}
