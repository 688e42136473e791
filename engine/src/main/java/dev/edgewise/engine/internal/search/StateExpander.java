package dev.edgewise.engine.internal.search;

import dev.edgewise.spi.planner.SearchGraph;
import dev.edgewise.spi.planner.Strategy;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Expands one state at a time, whole. Its edges are asked for as fast as workers are free, but
 * followed strictly in order, so the search does not depend on which finishes first.
 */
public final class StateExpander {
  private final SearchGraph graph;
  private final Frontier frontier;
  private int state;
  private double g;
  private int nextToAsk;
  private int nextToFollow;
  private int end;

  public StateExpander(SearchGraph graph, Frontier frontier) {
    this.graph = graph;
    this.frontier = frontier;
  }

  /** Takes the head of OPEN, and begins to expand it unless it cannot improve the path. */
  public void beginNext() {
    if (frontier.isLowerBoundDue()) {
      frontier.raiseLowerBound(new IntArrayList(0));
    }
    state = frontier.open().pop();
    if (frontier.isPromising(state, frontier.g(state))) {
      g = frontier.expand(state);
      graph.evaluateCheapEdges(state);
      nextToAsk = graph.firstEdge(state);
      nextToFollow = nextToAsk;
      end = nextToAsk + graph.degree(state);
    }
  }

  public boolean isBusy() {
    return nextToFollow < end;
  }

  /** A step of a strategy: an edge to evaluate, WAIT, or AGAIN once the state is done. */
  public int advance() {
    while (isBusy()) {
      nextToFollow = frontier.skipUseless(nextToFollow, end, g);
      if (isBusy()) {
        if (!graph.isEvaluated(nextToFollow)) {
          break;
        }
        frontier.relax(nextToFollow++, g);
      }
      if (!isBusy()) {
        frontier.close(state);
      }
    }
    nextToAsk = Math.max(nextToAsk, nextToFollow);
    while (nextToAsk < end) {
      int edge = nextToAsk++;
      if (!graph.isEvaluated(edge) && !graph.isPending(edge)) {
        return edge;
      }
    }
    return isBusy() ? Strategy.WAIT : Strategy.AGAIN;
  }
}
