/** The robot's shape, the cells that it sweeps, and what a move costs it. */
@NullMarked
package dev.edgewise.lattice.internal.robot;

import org.jspecify.annotations.NullMarked;
