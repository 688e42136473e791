package dev.edgewise.engine.internal.search;

import dev.edgewise.spi.planner.SearchGraph;

/** A state in BE: being expanded. Its edges carry the g that it began with, and its key. */
public final class Expansion {
  final int state;
  final double g;
  double key;
  private final int endEdge;
  private int nextEdge;
  private int unsettled;

  public Expansion(SearchGraph graph, int state, double g, double key) {
    this.state = state;
    this.g = g;
    this.key = key;
    this.nextEdge = graph.firstEdge(state);
    this.endEdge = nextEdge + graph.degree(state);
  }

  public int state() {
    return state;
  }

  public double g() {
    return g;
  }

  public boolean hasEdgesLeft() {
    return nextEdge < endEdge;
  }

  /** Takes the next edge, which must later be settled. */
  public int takeEdge() {
    unsettled++;
    return nextEdge++;
  }

  /** Whether one of this state's edges was taken by this expansion, and not only an earlier one. */
  public boolean hasTaken(int edge) {
    return edge < nextEdge;
  }

  /** Gives up the edges not yet taken. */
  public void abandon() {
    nextEdge = endEdge;
  }

  /** Notes that a taken edge was followed, or found blocked. */
  public void settle() {
    unsettled--;
  }

  public boolean isDone() {
    return unsettled == 0 && !hasEdgesLeft();
  }
}
