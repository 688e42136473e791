/** The engine's own planners as plug-ins, and the options that planners have in common. */
@NullMarked
package dev.edgewise.engine.internal.planners;

import org.jspecify.annotations.NullMarked;
