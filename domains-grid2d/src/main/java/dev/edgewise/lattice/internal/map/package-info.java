/** The world of a lattice: its cells, and how far each is from an obstacle. */
@NullMarked
package dev.edgewise.lattice.internal.map;

import org.jspecify.annotations.NullMarked;
