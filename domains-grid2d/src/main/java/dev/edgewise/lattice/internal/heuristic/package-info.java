/** The heuristics of the lattice. */
@NullMarked
package dev.edgewise.lattice.internal.heuristic;

import org.jspecify.annotations.NullMarked;
