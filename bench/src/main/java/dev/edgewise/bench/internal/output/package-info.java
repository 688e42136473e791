/** Results as text, JSON, CSV and OMPL's log. */
@NullMarked
package dev.edgewise.bench.internal.output;

import org.jspecify.annotations.NullMarked;
