/** May change in any release. */
@NullMarked
package dev.edgewise.testkit.internal;

import org.jspecify.annotations.NullMarked;
