/** The planner {@code ahead}: ARA*'s answers, at the speed of many threads. */
@NullMarked
package dev.edgewise.engine.internal.search.ahead;

import org.jspecify.annotations.NullMarked;
