/** The readers of URDF, SRDF, meshes and MoveIt's YAML. */
@NullMarked
package dev.edgewise.manipulator.internal.read;

import org.jspecify.annotations.NullMarked;
