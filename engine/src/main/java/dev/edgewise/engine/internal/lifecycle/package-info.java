/**
 * A search as its callers see it: started, stopped, resumed and ended, from any thread and without
 * the help of its owner.
 */
@NullMarked
package dev.edgewise.engine.internal.lifecycle;

import org.jspecify.annotations.NullMarked;
