/** Numbers, words, YAML and JSON, each within limits and with the place in every message. */
@NullMarked
package dev.edgewise.formats.internal;

import org.jspecify.annotations.NullMarked;
