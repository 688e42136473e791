/**
 * How a planner plugs in.
 *
 * <p>A planner is a pure state machine, a {@link dev.edgewise.spi.planner.Strategy}, over states
 * and edges numbered from zero. It knows no threads, no clock and no domain types. The engine runs
 * the evaluations that it asks for, and keeps the deadlines, limits, listeners and counters.
 */
@NullMarked
package dev.edgewise.spi.planner;

import org.jspecify.annotations.NullMarked;
