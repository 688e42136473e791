/** The statistics of an experiment, as tables, plots and a page. */
@NullMarked
package dev.edgewise.bench.internal.report;

import org.jspecify.annotations.NullMarked;
