package dev.edgewise.engine.internal.loop;

import static java.util.Objects.requireNonNull;

import dev.edgewise.api.ActionSet;
import dev.edgewise.api.Evaluator;
import dev.edgewise.api.Refinement;
import dev.edgewise.api.Refiner;
import dev.edgewise.engine.internal.graph.Blame;
import dev.edgewise.engine.internal.graph.ProblemGraph;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Builds a refiner's graphs one after the other, and counts the states that they have met. */
final class RefiningStage<S, A> {
  private final Refinement<S, A> graphs;
  private final Set<S> statesMet = new HashSet<>();
  private int statesCounted;
  private int graphNumber;
  private boolean isGrowing = true;

  RefiningStage(Refiner<S, A> refiner) {
    this.graphs = blamed(() -> requireNonNull(refiner.begin(), "the refinement is null"));
  }

  /** The actions of the current graph, which the problem's own action set evaluates. */
  ActionSet<S, A> actions(ActionSet<S, A> evaluated) {
    return new ActionSet<>() {
      @Override
      public List<A> actions(S state) {
        return graphs.actions(state);
      }

      @Override
      public Evaluator<S, A> openEvaluator() throws Exception {
        return evaluated.openEvaluator();
      }
    };
  }

  /** Whether a graph has been begun and is not yet ready. */
  boolean isGrowing() {
    return isGrowing;
  }

  boolean hasFiner() {
    return blamed(graphs::hasFiner);
  }

  /** Works on the next graph for a moment. True once it is ready. */
  boolean grow() {
    isGrowing = !blamed(graphs::grow);
    if (!isGrowing) {
      graphNumber++;
      statesCounted = 0;
    }
    return !isGrowing;
  }

  int graphNumber() {
    return graphNumber;
  }

  List<S> goals() {
    return blamed(() -> List.copyOf(graphs.goals()));
  }

  String describe() {
    return blamed(() -> requireNonNull(graphs.describe(), "the description is null"));
  }

  /** The distinct states of the current graph and all before it. */
  int countStates(ProblemGraph<S, A> current) {
    for (; statesCounted < current.stateCount(); statesCounted++) {
      statesMet.add(current.state(statesCounted));
    }
    return statesMet.size();
  }

  private static <T> T blamed(Supplier<T> usersCode) {
    try {
      return usersCode.get();
    } catch (Throwable e) {
      throw Blame.failed("refining the graph", e);
    }
  }
}
