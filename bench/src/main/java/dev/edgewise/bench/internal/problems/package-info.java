/** Where a benchmark's problems come from. */
@NullMarked
package dev.edgewise.bench.internal.problems;

import org.jspecify.annotations.NullMarked;
