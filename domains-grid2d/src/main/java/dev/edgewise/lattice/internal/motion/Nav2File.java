package dev.edgewise.lattice.internal.motion;

import dev.edgewise.formats.internal.JsonFile;
import dev.edgewise.formats.internal.Node;
import dev.edgewise.lattice.Pose2d;
import dev.edgewise.lattice.internal.map.Terrain;
import dev.edgewise.spi.io.InputFile;
import java.util.ArrayList;
import java.util.List;

/** Reads the lattice primitives of Nav2's Smac planner. */
final class Nav2File {
  private Nav2File() {}

  static Motions read(InputFile file, Terrain map) {
    Node root = JsonFile.read(file);
    Node metadata = root.required("lattice_metadata");
    Node resolution = metadata.required("grid_resolution");
    Motions.requireResolution(resolution.number("grid_resolution"), map, resolution::error);
    Motions motions = new Motions(headings(metadata), map.resolution());
    for (Node primitive : root.required("primitives").items()) {
      motions.add(motion(primitive, motions.headings, map.resolution()), primitive::error);
    }
    return motions;
  }

  private static Headings headings(Node metadata) {
    Node angles = metadata.required("heading_angles");
    int count = whole(metadata, "num_of_headings", Headings.MAX_COUNT);
    if (angles.items().size() != count) {
      throw angles.error(
          "num_of_headings is "
              + count
              + ", but there are "
              + angles.items().size()
              + " heading_angles");
    }
    return new Headings(
        angles.items().stream().mapToDouble(angle -> angle.number("an angle")).toArray(),
        angles::error);
  }

  private static Motion motion(Node primitive, Headings headings, double resolution) {
    int start = whole(primitive, "start_angle_index", headings.count() - 1);
    int end = whole(primitive, "end_angle_index", headings.count() - 1);
    // The file leaves the first pose out, unless the robot turns in place.
    List<Pose2d> poses = new ArrayList<>(List.of(new Pose2d(0, 0, headings.angle(start))));
    for (Node pose : primitive.required("poses").items()) {
      double[] numbers = pose.numbers("a pose", "xyt");
      poses.add(new Pose2d(numbers[0], numbers[1], numbers[2]));
    }
    Pose2d last = poses.get(poses.size() - 1);
    return new Motion(
        start,
        Terrain.sbplOffset(last.x(), resolution),
        Terrain.sbplOffset(last.y(), resolution),
        end,
        poses,
        1);
  }

  private static int whole(Node owner, String key, int max) {
    double value = owner.number(key, 0, max);
    if (value != Math.rint(value)) {
      throw owner.at(key).error(key + " must be a whole number, but is " + value);
    }
    return (int) value;
  }
}
