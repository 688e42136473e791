package dev.edgewise.engine.internal.run;

import dev.edgewise.api.Problem;
import dev.edgewise.spi.planner.Planner;
import java.time.Duration;
import java.util.Optional;

/**
 * What to search, and with what.
 *
 * @param problem the graph, start and goal
 * @param planner the algorithm
 * @param threads the most evaluations at once
 * @param delay the sleep added to each evaluation
 * @param <S> the state type
 * @param <A> the action type
 */
public record Job<S, A>(
    Problem<S, A> problem, Planner planner, int threads, Optional<Duration> delay) {}
