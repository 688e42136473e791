/** Robots and scenes, and their collisions. */
@NullMarked
package dev.edgewise.manipulator.internal.model;

import org.jspecify.annotations.NullMarked;
