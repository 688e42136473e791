package dev.edgewise.manipulator.internal.read;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.formats.internal.Node;
import dev.edgewise.formats.internal.YamlFile;
import dev.edgewise.manipulator.Pose3d;
import dev.edgewise.manipulator.internal.geometry.Pose;
import dev.edgewise.manipulator.internal.geometry.Primitive;
import dev.edgewise.manipulator.internal.geometry.Solid;
import dev.edgewise.manipulator.internal.model.Part;
import dev.edgewise.manipulator.internal.model.Scene;
import dev.edgewise.manipulator.internal.model.SceneObject;
import dev.edgewise.spi.io.InputFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads MoveIt's planning scenes. What it cannot honour, it refuses. */
public final class SceneReader {
  private static final int MAX_SHAPES = 2000;
  private static final Pose3d ORIGIN = Pose3d.of(0, 0, 0);

  private SceneReader() {}

  public static Scene read(InputFile file, String root) {
    Node scene = YamlFile.read(file);
    if (!scene.has("world")) {
      throw scene.error("a planning scene needs the key 'world'");
    }
    if (!scene.at("world").at("octomap").at("octomap").at("data").isEmpty()) {
      throw scene.at("world").at("octomap").error("an octomap is not supported");
    }
    requireAll(scene.at("link_padding"), "padding", 0);
    requireAll(scene.at("link_scale"), "scale", 1);
    for (Node frame : scene.at("fixed_frame_transforms").items()) {
      if (frame.at("child_frame_id").text().equals("world")) {
        requireIdentity(frame.at("transform"), "the frame 'world'");
      }
    }
    Map<String, SceneObject> objects = new LinkedHashMap<>();
    int shapes = 0;
    for (Node node : scene.at("world").at("collision_objects").items()) {
      SceneObject object = object(node, root);
      objects.merge(object.id(), object, SceneReader::joined);
      shapes += object.shapes().size();
      if (shapes > MAX_SHAPES) {
        throw scene.error("too many shapes; the limit is " + MAX_SHAPES);
      }
    }
    return new Scene(
        List.copyOf(objects.values()),
        allowedPairs(scene.at("allowed_collision_matrix")),
        robotState(scene.at("robot_state")));
  }

  private static SceneObject object(Node object, String root) {
    String id = object.at("id").text();
    object.refuse("meshes");
    object.refuse("planes");
    String frame = object.at("header").at("frame_id").text().replaceFirst("^/", "");
    if (!List.of("", "world", root).contains(frame)) {
      throw object.error(
          "'"
              + id
              + "' is in the frame '"
              + frame
              + "'; only the root's, "
              + root
              + ", is supported");
    }
    if (!object.at("operation").text().matches("(?i)|0|add|\\x00")) {
      throw object.error("'" + id + "' has an operation other than add, which is not supported");
    }
    List<Node> shapes = object.at("primitives").items();
    List<Node> poses = object.at("primitive_poses").items();
    if (shapes.size() != poses.size()) {
      throw object.error("'" + id + "' needs as many primitive_poses as primitives");
    }
    Pose3d base = object.has("pose") ? pose(object.at("pose")) : ORIGIN;
    List<Part> parts = new ArrayList<>();
    for (int index = 0; index < shapes.size(); index++) {
      parts.add(new Part(primitive(shapes.get(index)), Pose.of(pose(poses.get(index)))));
    }
    // Most files place only the shapes. Whoever moves such an object means its first shape.
    return base.equals(ORIGIN) && !poses.isEmpty()
        ? SceneObject.around(id, pose(poses.get(0)), parts)
        : new SceneObject(id, base, List.copyOf(parts));
  }

  /** Objects that share an id are one. */
  private static SceneObject joined(SceneObject first, SceneObject second) {
    return SceneObject.around(
        first.id(),
        first.pose(),
        Stream.concat(first.placed().stream(), second.placed().stream()).toList());
  }

  private static Solid primitive(Node shape) {
    String type = shape.at("type").text().toLowerCase(Locale.ROOT);
    String keys =
        switch (type) {
          case "box", "1" -> "xyz";
          case "sphere", "2" -> "r";
          case "cylinder", "3" -> "hr";
          default ->
              throw shape.error(
                  "the primitive '" + type + "' is not supported; use box, sphere or cylinder");
        };
    double[] size = shape.at("dimensions").numbers("the dimensions", keys);
    if (Arrays.stream(size).anyMatch(length -> length < 0)) {
      throw shape.error("a dimension is negative");
    }
    return size.length == 3
        ? Primitive.box(size[0], size[1], size[2])
        : size.length == 2 ? Primitive.cylinder(size[1], size[0]) : Primitive.sphere(size[0]);
  }

  private static Pose3d pose(Node pose) {
    return transform(pose.at("position"), pose.at("orientation"));
  }

  /** As in MoveIt, a quaternion of zeros is one that was never set. */
  private static Pose3d transform(Node position, Node orientation) {
    double[] turn =
        orientation.isEmpty() ? new double[4] : orientation.numbers("an orientation", "xyzw");
    turn[3] = Arrays.stream(turn).allMatch(value -> Math.abs(value) < 1e-9) ? 1 : turn[3];
    double[] at = position.numbers("a position", "xyz");
    try {
      return new Pose3d(at[0], at[1], at[2], turn[0], turn[1], turn[2], turn[3]);
    } catch (InvalidInputException e) {
      throw orientation.error(e.commandLineMessage());
    }
  }

  private static Map<String, Double> robotState(Node state) {
    state.refuse("attached_collision_objects");
    state
        .at("multi_dof_joint_state")
        .at("transforms")
        .items()
        .forEach(base -> requireIdentity(base, "the robot's virtual joint"));
    List<Node> names = state.at("joint_state").at("name").items();
    List<Node> positions = state.at("joint_state").at("position").items();
    if (names.size() != positions.size()) {
      throw state.error("a joint_state needs as many positions as names");
    }
    Map<String, Double> values = new LinkedHashMap<>();
    for (int index = 0; index < names.size(); index++) {
      values.put(names.get(index).text(), positions.get(index).number("a joint's position"));
    }
    return values;
  }

  private static Set<Set<String>> allowedPairs(Node matrix) {
    if (matrix.at("default_entry_values").items().stream().anyMatch(Node::isTrue)) {
      throw matrix.error("default_entry_values that allow collisions are not supported");
    }
    List<Node> names = matrix.at("entry_names").items();
    List<Node> rows = matrix.at("entry_values").items();
    Set<Set<String>> allowed = new HashSet<>();
    for (int row = 0; row < rows.size(); row++) {
      List<Node> cells =
          (rows.get(row).has("enabled") ? rows.get(row).at("enabled") : rows.get(row)).items();
      if (rows.size() != names.size() || cells.size() != names.size()) {
        throw matrix.error("the allowed_collision_matrix needs a row and a column for each name");
      }
      for (int column = 0; column < row; column++) {
        if (cells.get(column).isTrue()) {
          allowed.add(Set.copyOf(List.of(names.get(row).text(), names.get(column).text())));
        }
      }
    }
    return allowed;
  }

  private static void requireAll(Node links, String key, double neutral) {
    for (Node link : links.items()) {
      if (link.at(key).number(key) != neutral) {
        throw link.error("link_" + key + " is not supported");
      }
    }
  }

  private static void requireIdentity(Node transform, String what) {
    double[] pose = Pose.of(transform(transform.at("translation"), transform.at("rotation")));
    double[] identity = Pose.identity();
    if (IntStream.range(0, pose.length)
        .anyMatch(index -> Math.abs(pose[index] - identity[index]) > 1e-9)) {
      throw transform.error(what + " is moved from the root link, which is not supported");
    }
  }
}
