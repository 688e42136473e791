package dev.edgewise.api;

/** Why a search stopped. */
public enum StopReason {
  /** The planner has nothing left to do. */
  FINISHED,
  /** The time budget ran out. */
  DEADLINE,
  /** The path was proved as good as was asked. */
  BOUND,
  /** The search was cancelled, or the engine closed. */
  CANCELLED,
  /** The limit on states was reached, or the heap holds no more. */
  STATE_LIMIT,
  /** The limit on evaluations was reached. */
  EVALUATION_LIMIT,
  /** The limit on expansions was reached. */
  EXPANSION_LIMIT,
  /** The domain or the planner failed; {@link Result#failure()} says how. */
  ERROR
}
