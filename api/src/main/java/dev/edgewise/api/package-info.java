/**
 * Problems, the options of a search, and its results.
 *
 * <p>Start at {@link dev.edgewise.api.Problem}. A <em>state</em> is any immutable value with {@code
 * equals} and {@code hashCode}. An <em>edge</em> is a state and one of its actions. To
 * <em>evaluate</em> an edge is to ask the domain where it leads and what it costs: that is the slow
 * call, and the one that runs on many threads.
 *
 * <p>The thread that starts a search never calls into the problem. Apart from evaluators and cost
 * functions, a problem's functions are called by the search's <em>owner</em>: one worker at a time,
 * not always the same, each seeing what the one before wrote. So they need be thread-safe only if
 * several searches share them at once. They should be quick, as the search waits for them.
 */
@NullMarked
package dev.edgewise.api;

import org.jspecify.annotations.NullMarked;
