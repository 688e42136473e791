/**
 * Evaluations on other machines, on Apache Ignite. Start {@link dev.edgewise.cluster.Worker}s, and
 * load problems through a {@link dev.edgewise.cluster.Cluster}.
 */
@NullMarked
package dev.edgewise.cluster;

import org.jspecify.annotations.NullMarked;
