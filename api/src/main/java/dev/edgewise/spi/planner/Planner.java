package dev.edgewise.spi.planner;

/** A search algorithm with its options. One instance serves many searches at once. */
public interface Planner {

  /**
   * Begins one search. Called on worker threads, at once for different searches, so all state of a
   * search belongs in the strategy.
   *
   * @param threads the most evaluations that will be under way at once
   */
  Strategy begin(SearchGraph graph, Progress progress, int threads);

  /** Whether it can use more than one thread. Called from any thread; always the same. */
  default boolean isParallel() {
    return true;
  }
}
