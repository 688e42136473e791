/** A worker's problems and files. */
@NullMarked
package dev.edgewise.cluster.internal.worker;

import org.jspecify.annotations.NullMarked;
