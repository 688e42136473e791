/** The {@code edgewise} command. It knows no domain or planner by name. */
@NullMarked
package dev.edgewise.cli;

import org.jspecify.annotations.NullMarked;
