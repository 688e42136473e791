package dev.edgewise.baselines.internal;

import dev.edgewise.engine.internal.graph.ForwardingGraph;
import dev.edgewise.spi.planner.SearchGraph;
import java.util.BitSet;

/** A graph whose edge cache shows only what was evaluated since it last forgot. */
final class ForgetfulGraph extends ForwardingGraph {
  private final BitSet pending = new BitSet();
  private final BitSet evaluated = new BitSet();

  ForgetfulGraph(SearchGraph graph) {
    super(graph);
  }

  void forget() {
    pending.clear();
    evaluated.clear();
  }

  void asked(int edge) {
    pending.set(edge);
  }

  void answered(int edge) {
    pending.clear(edge);
    evaluated.set(edge);
  }

  /** Every evaluation has to be asked for, or this view would not learn of it. */
  @Override
  public void evaluateCheapEdges(int state) {}

  @Override
  public boolean isPending(int edge) {
    return pending.get(edge);
  }

  @Override
  public boolean isEvaluated(int edge) {
    return evaluated.get(edge);
  }
}
