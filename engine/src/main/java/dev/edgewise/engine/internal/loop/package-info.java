/** The loop that a search's owner runs, and its stages: planning, smoothing and refining. */
@NullMarked
package dev.edgewise.engine.internal.loop;

import org.jspecify.annotations.NullMarked;
