/** The explored graph: a problem's states and edges as dense numbers, with the edge cache. */
@NullMarked
package dev.edgewise.engine.internal.graph;

import org.jspecify.annotations.NullMarked;
