/** The heuristics of the lattice. */
@NullMarked
package dev.edgewise.lattice.internal.guide;

import org.jspecify.annotations.NullMarked;
