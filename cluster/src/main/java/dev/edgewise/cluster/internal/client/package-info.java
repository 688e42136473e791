/** The side of the search: which worker gets an edge, and what happens if it does not answer. */
@NullMarked
package dev.edgewise.cluster.internal.client;

import org.jspecify.annotations.NullMarked;
