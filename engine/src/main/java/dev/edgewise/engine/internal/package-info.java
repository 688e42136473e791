/** The inside of the engine. Calls go one way: lifecycle, loop, evaluation, workers. */
@NullMarked
package dev.edgewise.engine.internal;

import org.jspecify.annotations.NullMarked;
