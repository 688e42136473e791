package dev.edgewise.engine.internal.run;

import dev.edgewise.api.Outcome;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** The outcomes of one state's cheap edges, between their evaluation and their recording. */
final class Batch<S> {
  private final IntArrayList edges;
  private final List<Outcome<S>> outcomes;
  private final List<S> targets;

  /**
   * Made anew each time: the collector charges more for storing into an old list than for a new
   * one.
   */
  Batch(int capacity) {
    edges = new IntArrayList(capacity);
    outcomes = new ArrayList<>(capacity);
    targets = new ArrayList<>(capacity);
  }

  void add(int edge, Outcome<S> outcome) {
    edges.add(edge);
    outcomes.add(outcome);
    if (outcome instanceof Outcome.Reached<S> reached) {
      targets.add(reached.state());
    }
  }

  int size() {
    return edges.size();
  }

  int edge(int index) {
    return edges.get(index);
  }

  Outcome<S> outcome(int index) {
    return outcomes.get(index);
  }

  /** The states reached. */
  List<S> targets() {
    return targets;
  }
}
