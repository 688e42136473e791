/**
 * Gets edges evaluated: on workers, asynchronously, in place or from a cache, all behind one {@link
 * dev.edgewise.engine.internal.evaluation.Dispatcher} interface.
 */
@NullMarked
package dev.edgewise.engine.internal.evaluation;

import org.jspecify.annotations.NullMarked;
