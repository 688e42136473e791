/** The plug-ins of the {@code lattice} domain. May change in any release. */
@NullMarked
package dev.edgewise.lattice.internal;

import org.jspecify.annotations.NullMarked;
