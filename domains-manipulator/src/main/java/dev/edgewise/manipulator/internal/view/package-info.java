/** Pictures of an arm's motion. */
@NullMarked
package dev.edgewise.manipulator.internal.view;

import org.jspecify.annotations.NullMarked;
