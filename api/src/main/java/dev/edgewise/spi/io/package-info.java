/** The user's files, read the same way by every plug-in. */
@NullMarked
package dev.edgewise.spi.io;

import org.jspecify.annotations.NullMarked;
