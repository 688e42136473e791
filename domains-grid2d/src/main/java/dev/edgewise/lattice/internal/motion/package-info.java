/** Motion primitives: read from SBPL's and Nav2's files, or generated. */
@NullMarked
package dev.edgewise.lattice.internal.motion;

import org.jspecify.annotations.NullMarked;
