package dev.edgewise.engine.internal.graph;

import dev.edgewise.api.Outcome;
import dev.edgewise.api.PluginException;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Records the outcomes of one state's edges together. The effect is that of {@link
 * ProblemGraph#record} on each, but this is the inner loop of a search with cheap edges: each step
 * is a short loop over arrays, whose waits for memory overlap.
 *
 * @param <S> the state type
 */
public final class EdgeBatch<S> {
  /** The most edges that a state may have. */
  public static final int CAPACITY = 64;

  private final ProblemGraph<S, ?> graph;
  private final StateTable<S> states;
  private final EdgeTable table;
  private final ObjIntConsumer<PluginException> onFailure;

  // For each edge that is not blocked.
  private final int[] edges = new int[CAPACITY];
  private final long[] keys = new long[CAPACITY];
  private final double[] costs = new double[CAPACITY];
  private final int[] targets = new int[CAPACITY];

  /** Nulls if states are packed. */
  private @Nullable S[] objects = newObjects(CAPACITY);

  private int source;
  private int size;

  EdgeBatch(
      ProblemGraph<S, ?> graph,
      StateTable<S> states,
      EdgeTable table,
      ObjIntConsumer<PluginException> onFailure) {
    this.graph = graph;
    this.states = states;
    this.table = table;
    this.onFailure = onFailure;
  }

  /** Prepares for a state that has at most {@link #CAPACITY} edges. */
  public void begin(int state, int degree) {
    source = state;
    size = 0;
    if (!states.arePacked()) {
      // The collector charges more for storing into an old array than for a new one.
      objects = newObjects(degree);
    }
  }

  /** Takes an outcome, whose cost is final and finite. */
  public void add(int edge, Outcome<S> outcome) {
    if (!(outcome instanceof Outcome.Reached<S> reached)) {
      table.mark(edge, EdgeTable.BLOCKED);
      return;
    }
    try {
      keys[size] = states.keyOf(reached.state());
    } catch (Throwable e) {
      flush();
      onFailure.accept(graph.failedAtEndOf(edge, e), edge);
      return;
    }
    if (!states.arePacked()) {
      objects[size] = reached.state();
    }
    edges[size] = edge;
    costs[size++] = reached.cost();
  }

  /** Records the outcomes taken so far. */
  public void flush() {
    int count = size;
    size = 0;
    states.guess(keys, count, targets);
    double heuristic = states.heuristic(source);
    for (int index = 0; index < count; index++) {
      try {
        int target = targets[index];
        if (target == StateTable.ABSENT || !states.is(target, keys[index], objects[index])) {
          target = graph.intern(keys[index], objects[index]);
        }
        graph.record(edges[index], source, heuristic, target, costs[index]);
      } catch (Throwable e) {
        onFailure.accept(graph.failedAtEndOf(edges[index], e), edges[index]);
      }
    }
  }

  @SuppressWarnings("unchecked") // It holds only states, and never leaves this class.
  private @Nullable S[] newObjects(int count) {
    return (S[]) new Object[count];
  }
}
