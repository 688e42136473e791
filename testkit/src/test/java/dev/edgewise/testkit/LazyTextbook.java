package dev.edgewise.testkit;

import dev.edgewise.spi.PlannerProvider;
import dev.edgewise.spi.planner.Planner;
import dev.edgewise.spi.planner.Progress;
import dev.edgewise.spi.planner.Promise;
import dev.edgewise.spi.planner.SearchGraph;
import dev.edgewise.spi.planner.Strategy;
import jakarta.inject.Inject;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;

/**
 * LazySP as a third party would write it. Each step is a whole search of the estimates with
 * Dijkstra's algorithm, and then evaluates the first unknown edge of that path.
 */
public final class LazyTextbook implements Planner {
  private record Entry(int state, int cameBy, double g) {}

  @Inject
  LazyTextbook() {}

  @Override
  public Strategy begin(SearchGraph graph, Progress progress, int threads) {
    return new Strategy() {
      @Override
      public int next() {
        return step(graph, progress);
      }

      @Override
      public void evaluated(int edge) {}
    };
  }

  @Override
  public boolean isParallel() {
    return false;
  }

  @Override
  public boolean needsEstimates() {
    return true;
  }

  @Override
  public Set<Promise> promises() {
    return Set.of(Promise.EVALUATES_ONCE, Promise.ENDS_OPTIMAL);
  }

  private static int step(SearchGraph graph, Progress progress) {
    Map<Integer, Integer> cameBy = new HashMap<>();
    PriorityQueue<Entry> open = new PriorityQueue<>(Comparator.comparingDouble(Entry::g));
    open.add(new Entry(SearchGraph.START, -1, 0));
    while (!open.isEmpty()) {
      Entry at = open.poll();
      if (cameBy.putIfAbsent(at.state, at.cameBy) != null) {
        continue;
      }
      if (graph.isGoal(at.state)) {
        progress.raiseLowerBound(at.g);
        return follow(graph, progress, cameBy, at.state);
      }
      for (int index = 0; index < graph.degree(at.state); index++) {
        int edge = graph.firstEdge(at.state) + index;
        if (graph.optimisticTarget(edge) >= 0) {
          open.add(
              new Entry(graph.optimisticTarget(edge), edge, at.g + graph.optimisticCost(edge)));
        }
      }
    }
    progress.raiseLowerBound(Double.POSITIVE_INFINITY);
    return Strategy.DONE;
  }

  private static int follow(
      SearchGraph graph, Progress progress, Map<Integer, Integer> cameBy, int goal) {
    Deque<Integer> path = new ArrayDeque<>();
    for (int at = goal; at != SearchGraph.START; at = graph.source(cameBy.get(at))) {
      path.push(cameBy.get(at));
    }
    for (int edge : path) {
      if (!graph.isEvaluated(edge)) {
        return edge;
      }
    }
    progress.offer(path.stream().mapToInt(edge -> edge).toArray());
    return Strategy.DONE;
  }

  /** Announces the planner. */
  public static final class Provider extends PlannerProvider {
    public Provider() {
      super("lazy-textbook", "LazySP", LazyTextbook.class);
    }
  }
}
