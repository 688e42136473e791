/** Where a motion may end: goals as users state them, and the configurations that meet them. */
@NullMarked
package dev.edgewise.manipulator.internal.goal;

import org.jspecify.annotations.NullMarked;
