package dev.edgewise.testkit.internal.planner;

import dev.edgewise.testkit.internal.planner.TestGraph.Arc;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** What a domain saw of one search: the truth about the search's counters. Thread-safe. */
final class Ledger {
  private record Edge(int state, Arc arc) {}

  private record Listing(int graph, int state) {}

  final AtomicInteger evaluations = new AtomicInteger();
  final Gauge underWay = new Gauge();
  final AtomicInteger opened = new AtomicInteger();
  final AtomicInteger closed = new AtomicInteger();

  /** The states that the domain has given to the search. A concurrent set's size could lag. */
  final Set<Integer> states = Collections.synchronizedSet(new HashSet<>());

  private final Map<Edge, Integer> evaluated = new ConcurrentHashMap<>();
  private final Set<Arc> proposed = ConcurrentHashMap.newKeySet();
  private final Set<Listing> listed = ConcurrentHashMap.newKeySet();

  /** How many things go on at once, and the most that ever did. */
  static final class Gauge {
    private final AtomicInteger now = new AtomicInteger();
    private final AtomicInteger peak = new AtomicInteger();

    void enter() {
      peak.accumulateAndGet(now.incrementAndGet(), Math::max);
    }

    void leave() {
      now.decrementAndGet();
    }

    int peak() {
      return peak.get();
    }
  }

  void beginEvaluation(int state, Arc arc) {
    evaluated.merge(new Edge(state, arc), 1, Integer::sum);
    evaluations.incrementAndGet();
    underWay.enter();
  }

  /** False if the state's actions in this graph were listed before. */
  boolean list(int graph, int state) {
    return listed.add(new Listing(graph, state));
  }

  /** How many distinct states had their actions listed, in any graph. */
  long listedStates() {
    return listed.stream().mapToInt(Listing::state).distinct().count();
  }

  void propose(List<Arc> arcs) {
    proposed.addAll(arcs);
  }

  boolean wasProposed(Arc arc) {
    return proposed.contains(arc);
  }

  Stream<Arc> evaluatedTwice() {
    return evaluated.entrySet().stream()
        .filter(entry -> entry.getValue() > 1)
        .map(entry -> entry.getKey().arc);
  }
}
