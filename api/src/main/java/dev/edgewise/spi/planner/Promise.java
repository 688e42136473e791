package dev.edgewise.spi.planner;

/**
 * What a planner may promise, beyond real paths and true bounds, which all must give. Each holds if
 * the heuristics are consistent. More constants may be added.
 */
public enum Promise {
  /** When an iteration ends at weight w, the path costs at most max(ε, w) times the optimum. */
  BOUNDED_ITERATIONS,
  /** An iteration expands a state at most once, and only if it was unfinished or its g fell. */
  EXPANDS_ONCE,
  /** A search evaluates an edge at most once. */
  EVALUATES_ONCE,
  /** Left to finish, it proves its path optimal, whatever its options. */
  ENDS_OPTIMAL
}
