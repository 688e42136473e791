/** Ignite nodes with all turned off that a compute grid does not need. */
@NullMarked
package dev.edgewise.cluster.internal.node;

import org.jspecify.annotations.NullMarked;
