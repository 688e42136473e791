/**
 * All that travels between a client and a worker. Ignite deserialises these classes and its own,
 * and no others. They hold only text, numbers and bytes, and are no records, which Ignite cannot
 * write.
 */
@NullMarked
package dev.edgewise.cluster.internal.message;

import org.jspecify.annotations.NullMarked;
