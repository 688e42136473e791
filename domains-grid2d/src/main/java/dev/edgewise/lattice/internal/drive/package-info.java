/** Turns a path of primitives into the dense, smooth poses that a robot drives. */
@NullMarked
package dev.edgewise.lattice.internal.drive;

import org.jspecify.annotations.NullMarked;
