package dev.edgewise.engine.internal.run;

import dev.edgewise.api.Outcome;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** The outcomes of one state's cheap edges, between their evaluation and their recording. */
final class Batch<S> {
  private final IntArrayList edges = new IntArrayList();
  private final List<Outcome<S>> outcomes = new ArrayList<>();
  private final List<S> targets = new ArrayList<>();

  void clear() {
    edges.clear();
    outcomes.clear();
  }

  void add(int edge, Outcome<S> outcome) {
    edges.add(edge);
    outcomes.add(outcome);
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

  /** The states reached; the list is reused. */
  List<S> targets() {
    targets.clear();
    for (Outcome<S> outcome : outcomes) {
      if (outcome instanceof Outcome.Reached<S> reached) {
        targets.add(reached.state());
      }
    }
    return targets;
  }
}
