/**
 * The planners that A-ePA*SE is compared with. They are chosen by name; these classes may change in
 * any release.
 */
@NullMarked
package dev.edgewise.baselines.internal;

import org.jspecify.annotations.NullMarked;
