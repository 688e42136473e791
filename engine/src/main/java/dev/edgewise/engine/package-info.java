/**
 * The library's entry point, {@link dev.edgewise.engine.Edgewise}. Packages below {@code internal}
 * may change in any release.
 */
@NullMarked
package dev.edgewise.engine;

import org.jspecify.annotations.NullMarked;
