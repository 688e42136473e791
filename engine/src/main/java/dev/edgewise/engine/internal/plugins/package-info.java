/** Finds plug-ins, reads their options, and wires them with Guice. */
@NullMarked
package dev.edgewise.engine.internal.plugins;

import org.jspecify.annotations.NullMarked;
