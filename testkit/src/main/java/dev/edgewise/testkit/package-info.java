/** The engine's assumptions and promises, as properties to run on your own plug-ins. */
@NullMarked
package dev.edgewise.testkit;

import org.jspecify.annotations.NullMarked;
