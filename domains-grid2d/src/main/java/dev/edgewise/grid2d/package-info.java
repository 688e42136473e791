/**
 * The types of the {@code grid2d} domain, for plug-ins that add to it: states are {@link
 * dev.edgewise.grid2d.Cell}s, actions are {@link dev.edgewise.grid2d.Move}s, and {@link
 * dev.edgewise.grid2d.GridMap} and {@link dev.edgewise.grid2d.GridTask} can be injected.
 */
@NullMarked
package dev.edgewise.grid2d;

import org.jspecify.annotations.NullMarked;
