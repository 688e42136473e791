package dev.edgewise.api;

import java.time.Duration;

/**
 * The work that a search has done, across resumes. Immutable. Only Edgewise implements this
 * interface, which may gain methods.
 */
public interface Statistics {

  /** How long the search has run, pauses left out. */
  Duration elapsed();

  /** The most evaluations that could run at once. */
  int threads();

  /** The evaluations started. */
  long evaluations();

  /** The evaluations that were handed to a worker rather than done in place. */
  long handedOver();

  /** The evaluations that a speculative planner made in advance, and did not need. */
  long unusedEvaluations();

  /** The mean time of one evaluation, or zero before any. Those done in place are sampled. */
  Duration meanEvaluationTime();

  /** The expansions of states; a state counts once for each iteration that expands it. */
  long expansions();

  /** The distinct states reached. */
  long states();
}
