/** The planner {@code lazy}: it evaluates only what a good path needs. */
@NullMarked
package dev.edgewise.engine.internal.search.lazy;

import org.jspecify.annotations.NullMarked;
