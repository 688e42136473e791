package dev.edgewise.spi.planner;

/**
 * One search, as a state machine.
 *
 * <p>Its methods are called by the search's owner: one thread at a time, not always the same, each
 * seeing what the one before wrote. They must not block, and should do little work per call,
 * because the engine can act on a limit only between calls.
 */
public interface Strategy {
  /** Nothing can be done until an evaluation under way finishes. */
  int WAIT = -1;

  /** Some work was done that needed no evaluation; ask again. */
  int AGAIN = -2;

  /** The search is over. */
  int DONE = -3;

  /**
   * Takes a step. Called only while a worker is free.
   *
   * @return an edge to evaluate, even if that was done before, but not one that is {@linkplain
   *     SearchGraph#isPending pending}; or else {@link #WAIT}, {@link #AGAIN} or {@link #DONE}
   */
  int next();

  /**
   * Learns that the graph now holds the outcome of an edge that {@link #next()} asked for. Called
   * once per request, in any order.
   */
  void evaluated(int edge);
}
