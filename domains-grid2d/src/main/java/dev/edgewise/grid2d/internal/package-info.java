/** The plug-ins of the {@code grid2d} domain. May change in any release. */
@NullMarked
package dev.edgewise.grid2d.internal;

import org.jspecify.annotations.NullMarked;
