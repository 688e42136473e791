package dev.edgewise.engine.internal.search;

/**
 * What a schedule may know of an iteration that has ended with a path.
 *
 * @param weight its heuristic weight
 * @param usefulWeight the highest at which another would expand anything; may be infinite
 * @param bound the factor within which the path is proved; may be infinite
 * @param expansions how many states it expanded
 * @param reexpansions how many of those had been expanded before
 */
public record Iteration(
    double weight, double usefulWeight, double bound, long expansions, long reexpansions) {}
