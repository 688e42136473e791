/** Random graphs, and a scheduler without threads, to test planners on. */
@NullMarked
package dev.edgewise.testkit.internal.planner;

import org.jspecify.annotations.NullMarked;
