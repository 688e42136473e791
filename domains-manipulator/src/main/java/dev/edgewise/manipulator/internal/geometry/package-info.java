/** Poses, shapes, and the distances between them. */
@NullMarked
package dev.edgewise.manipulator.internal.geometry;

import org.jspecify.annotations.NullMarked;
