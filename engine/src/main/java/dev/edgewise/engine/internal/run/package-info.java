/**
 * Runs a planner's state machine on threads: ownership, workers, limits and listeners. Nothing on
 * the path of an evaluation takes a lock.
 */
@NullMarked
package dev.edgewise.engine.internal.run;

import org.jspecify.annotations.NullMarked;
