/** The plug-ins of the {@code manipulator} domain. May change in any release. */
@NullMarked
package dev.edgewise.manipulator.internal;

import org.jspecify.annotations.NullMarked;
