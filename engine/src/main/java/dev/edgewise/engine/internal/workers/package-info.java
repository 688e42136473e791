/**
 * The threads that all searches share, and the passing of a search from one worker to the next. It
 * knows nothing of graphs, and takes no lock.
 */
@NullMarked
package dev.edgewise.engine.internal.workers;

import org.jspecify.annotations.NullMarked;
