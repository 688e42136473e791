/** Runs an experiment and scores its runs. May change in any release. */
@NullMarked
package dev.edgewise.bench.internal;

import org.jspecify.annotations.NullMarked;
