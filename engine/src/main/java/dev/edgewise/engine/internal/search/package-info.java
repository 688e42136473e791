/** The planners' state machines and their parts. No threads, no clock, no locks. */
@NullMarked
package dev.edgewise.engine.internal.search;

import org.jspecify.annotations.NullMarked;
