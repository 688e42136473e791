package dev.edgewise.manipulator.internal.read;

import static dev.edgewise.formats.internal.Numbers.quoted;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.manipulator.Pose3d;
import dev.edgewise.manipulator.internal.geometry.Pose;
import dev.edgewise.manipulator.internal.model.Part;
import dev.edgewise.manipulator.internal.model.SceneObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A moveit_msgs/CollisionObject, not yet held against any scene.
 *
 * @param where its file and line
 * @param operation what to do with it
 * @param frame the name of the frame that it is told in; empty for the planning frame
 * @param object as it is written; it may have no shapes
 * @param shapePoses those that are written, for a move
 */
public record CollisionObject(
    String where, Operation operation, String frame, SceneObject object, List<Pose3d> shapePoses) {
  private static final String UNNAMED = "unnamed";

  /** In the order of the message's numbers. */
  public enum Operation {
    ADD,
    REMOVE,
    APPEND,
    MOVE
  }

  static CollisionObject read(Field message) {
    message.harmless("type");
    Operation operation = operation(message.at("operation"));
    String id = message.at("id").text();
    if (id.isEmpty() && (operation == Operation.ADD || operation == Operation.APPEND)) {
      message.warn("objects without an id are taken as one, called '" + UNNAMED + "'");
      id = UNNAMED;
      operation = Operation.APPEND;
    }
    List<Part> shapes = new ArrayList<>();
    List<Pose3d> poses = new ArrayList<>();
    for (Shapes.Kind kind : Shapes.Kind.values()) {
      List<Field> solids = message.at(kind.key).items();
      List<Pose3d> given = message.at(kind.posesKey).items().stream().map(Field::pose).toList();
      if (given.size() > solids.size() && operation != Operation.MOVE) {
        throw message.error(
            "%s has more %s than %s".formatted(quoted(id), kind.posesKey, kind.key));
      }
      if (given.size() < solids.size()) {
        message.warn(
            "%s has fewer %s than %s, so the rest lie at the object's own pose"
                .formatted(quoted(id), kind.posesKey, kind.key));
      }
      for (int index = 0; index < solids.size(); index++) {
        Pose3d pose = index < given.size() ? given.get(index) : SceneObject.ORIGIN;
        shapes.add(kind.read(solids.get(index), pose));
      }
      poses.addAll(given);
    }
    Pose3d pose = message.at("pose").isEmpty() ? SceneObject.ORIGIN : message.at("pose").pose();
    Map<String, Pose3d> frames = subframes(message, id);
    if (operation != Operation.MOVE && shapes.size() == 1 && poses.size() == 1 && isOrigin(pose)) {
      // MoveIt then takes the shape's pose for the object's, and so for the subframes' parent.
      pose = poses.get(0);
      shapes = SceneObject.moved(Pose.inverse(Pose.of(pose)), shapes);
    }
    String frame = message.frame();
    if (message.has("header") && !message.at("header").has("frame_id")) {
      message.warn("the header of " + quoted(id) + " has no frame_id");
    }
    message.refuseSlips();
    SceneObject object = new SceneObject(id, pose, List.copyOf(shapes), frames);
    return new CollisionObject(
        message.where(),
        operation,
        frame,
        operation == Operation.MOVE || poses.isEmpty() ? object : aroundShape(object, poses.get(0)),
        List.copyOf(poses));
  }

  /** Most files place only the shapes. Whoever moves such an object means its first shape. */
  static SceneObject aroundShape(SceneObject object, Pose3d first) {
    return isOrigin(object.pose()) ? object.around(first) : object;
  }

  String id() {
    return object.id();
  }

  InvalidInputException error(String message) {
    return new InvalidInputException(where + ": " + quoted(id()) + " " + message);
  }

  private static boolean isOrigin(Pose3d pose) {
    return Pose.isIdentity(Pose.of(pose));
  }

  private static Map<String, Pose3d> subframes(Field message, String id) {
    List<String> names = message.at("subframe_names").texts();
    List<Field> poses = message.at("subframe_poses").items();
    if (names.size() != poses.size()) {
      throw message.error(quoted(id) + " needs as many subframe_poses as subframe_names");
    }
    Map<String, Pose3d> frames = new HashMap<>(Map.of(id, SceneObject.ORIGIN));
    for (int index = 0; index < names.size(); index++) {
      frames.put(id + "/" + names.get(index), poses.get(index).pose());
    }
    return Map.copyOf(frames);
  }

  /** ROS 2 prints a byte as a character, and PyYAML as base 64. */
  private static Operation operation(Field field) {
    return switch (field.text().strip().toLowerCase(Locale.ROOT)) {
      case "", "add", "0", "\0", "aa==" -> Operation.ADD;
      case "remove", "1", "\1", "aq==" -> Operation.REMOVE;
      case "append", "2", "\2", "ag==" -> Operation.APPEND;
      case "move", "3", "\3", "aw==" -> Operation.MOVE;
      default ->
          throw field.error(
              "the operation must be add, remove, append or move, but is " + quoted(field.text()));
    };
  }
}
