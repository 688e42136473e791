/**
 * The types of the {@code lattice} domain, for plug-ins that add to it: states are {@link
 * dev.edgewise.lattice.GridPose}s, actions are {@link dev.edgewise.lattice.MotionPrimitive}s, and
 * {@link dev.edgewise.lattice.Lattice} can be injected.
 */
@NullMarked
package dev.edgewise.lattice;

import org.jspecify.annotations.NullMarked;
