package dev.edgewise.engine.internal.loop;

import dev.edgewise.engine.internal.evaluation.CachingDispatcher;
import dev.edgewise.engine.internal.evaluation.Counters;
import dev.edgewise.engine.internal.evaluation.InPlaceDispatcher;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the stages of one search share.
 *
 * @param job what is searched
 * @param reporter where findings go
 * @param counters the work done
 * @param budget that of the current run
 * @param underWay how many evaluations are still to come back
 * @param inPlace null unless a state's cheap edges may skip the other dispatchers
 * @param cache null unless the search outlives one graph
 */
record SearchContext<S, A>(
    Job<S, A> job,
    Reporter<S, A> reporter,
    Counters counters,
    Supplier<Budget> budget,
    IntSupplier underWay,
    @Nullable InPlaceDispatcher<S, A> inPlace,
    @Nullable CachingDispatcher<S, A> cache) {}
