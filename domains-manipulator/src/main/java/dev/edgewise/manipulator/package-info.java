/**
 * The types of the {@code manipulator} domain, for plug-ins that add to it: states are {@link
 * dev.edgewise.manipulator.Configuration}s, actions are {@link dev.edgewise.manipulator.Motion}s,
 * and {@link dev.edgewise.manipulator.Arm} can be injected.
 */
@NullMarked
package dev.edgewise.manipulator;

import org.jspecify.annotations.NullMarked;
