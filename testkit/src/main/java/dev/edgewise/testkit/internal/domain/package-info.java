/** The checks of a domain. Each throws AssertionError with its first failing example. */
@NullMarked
package dev.edgewise.testkit.internal.domain;

import org.jspecify.annotations.NullMarked;
