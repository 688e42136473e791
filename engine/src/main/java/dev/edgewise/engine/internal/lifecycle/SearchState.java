package dev.edgewise.engine.internal.lifecycle;

import org.jspecify.annotations.Nullable;

/**
 * All that callers can know of a search. It is replaced by compare-and-set, so any thread can stop
 * the search and take its result, even while the owner is stuck in a user's code.
 *
 * @param run the latest
 * @param findings so far, over all runs
 * @param result that of the latest run; null while it goes on
 */
record SearchState<S, A>(
    Run<S, A> run, Findings<S, A> findings, @Nullable SearchResult<S, A> result) {

  SearchState<S, A> with(Findings<S, A> next) {
    return new SearchState<>(run, next, result);
  }
}
