/** Reads the maps of ROS's map_server: a YAML file and an image. */
@NullMarked
package dev.edgewise.grid2d.internal.ros;

import org.jspecify.annotations.NullMarked;
