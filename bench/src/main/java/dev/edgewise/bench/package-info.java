/** Compares planners on many problems. Start at {@link dev.edgewise.bench.Benchmark}. */
@NullMarked
package dev.edgewise.bench;

import org.jspecify.annotations.NullMarked;
