package dev.edgewise.manipulator.internal.read;

import static dev.edgewise.formats.internal.Numbers.quoted;

import dev.edgewise.formats.internal.Numbers;
import dev.edgewise.manipulator.Pose3d;
import dev.edgewise.manipulator.internal.geometry.Pose;
import dev.edgewise.manipulator.internal.model.AllowedContacts;
import dev.edgewise.manipulator.internal.model.Padding;
import dev.edgewise.manipulator.internal.model.Robot;
import dev.edgewise.manipulator.internal.model.Scene;
import dev.edgewise.spi.io.InputFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads a moveit_msgs/PlanningScene, or several that follow each other, or a text scene. */
public final class SceneReader {
  private static final int MAX_FRAMES = 1000;
  private static final int MAX_NAMES = 500;
  private static final double MAX_SCALE = 100;

  private final Robot robot;
  private final SceneEditor editor;

  private SceneReader(Robot robot, Srdf srdf) {
    this.robot = robot;
    this.editor = new SceneEditor(robot, srdf, Scene.EMPTY);
  }

  public static Scene read(InputFile file, Robot robot, Srdf srdf) {
    SceneReader reader = new SceneReader(robot, srdf);
    if (SceneText.recognises(file)) {
      SceneText.read(file, reader.editor.contents()::apply);
      return reader.editor.scene(List.of());
    }
    MessageFile messages = new MessageFile(file);
    boolean isFirst = true;
    for (Field message : messages.messages()) {
      boolean isDiff = message.at("is_diff").isTrue();
      if (isDiff && isFirst) {
        message
            .at("is_diff")
            .warn(
                "is_diff marks this as a change to another scene, whose obstacles are missing here");
      } else if (!isDiff && !isFirst) {
        message.warn("this scene replaces all that comes before it in the file");
        reader = new SceneReader(robot, srdf);
      }
      reader.apply(message, isDiff);
      isFirst = false;
    }
    return reader.editor.scene(messages.finish());
  }

  private void apply(Field scene, boolean isDiff) {
    scene.harmless("name", "robot_model_name", "object_colors");
    RobotState state = RobotState.read(scene.at("robot_state"));
    List<CollisionObject> objects = objects(scene, isDiff);
    if (!state.isDiff() && !state.joints().isEmpty()) {
      editor.contents().forgetCarried();
    }
    editor.setJoints(state);
    editor.setBase(state);
    editor.namePlanningFrame(state.frame());
    addFrames(scene.at("fixed_frame_transforms"));
    matrix(scene.at("allowed_collision_matrix")).ifPresent(editor::setAllowed);
    Padding old = editor.padding();
    editor.setPadding(
        new Padding(
            0,
            byLink(old.metres(), scene.at("link_padding"), "padding", 0, Padding.MAX),
            byLink(old.scales(), scene.at("link_scale"), "scale", 1, MAX_SCALE)));
    List<RobotState.Attachment> waiting = new ArrayList<>();
    for (RobotState.Attachment attachment : state.attached()) {
      if (waiting.isEmpty() && editor.contents().isReady(attachment)) {
        editor.contents().apply(attachment);
      } else {
        waiting.add(attachment);
      }
    }
    objects.forEach(editor.contents()::apply);
    waiting.forEach(editor.contents()::apply);
  }

  private static List<CollisionObject> objects(Field scene, boolean isDiff) {
    Field world = scene.at("world");
    if (!isDiff && !scene.has("world") && !scene.has("robot_state")) {
      throw scene.error("a planning scene needs the key 'world'");
    }
    Field objects = world.at("collision_objects");
    Field octomap = world.at("octomap");
    octomap.harmless("header", "origin");
    octomap.at("octomap").harmless("header", "binary", "id", "resolution");
    if (!octomap.at("octomap").at("data").isEmpty()) {
      throw octomap.error("an octomap is not supported");
    }
    if (!isDiff && !world.has("collision_objects")) {
      world.warn("there is no world with collision_objects, so the scene has no obstacles");
    }
    return objects.items().stream().map(CollisionObject::read).toList();
  }

  /** Against tf's custom, MoveIt has the new frame in the header, and its parent as the child. */
  private void addFrames(Field list) {
    List<Field> transforms = list.items();
    if (transforms.size() > MAX_FRAMES) {
      throw list.error("too many fixed frames; the limit is " + MAX_FRAMES);
    }
    List<Field> others = new ArrayList<>();
    for (Field transform : transforms) {
      if (!transform.frame().isEmpty() && !transform.frame().equals(parentOf(transform))) {
        others.add(transform);
      } else if (Pose.isIdentity(Pose.of(transform.at("transform").transform()))) {
        editor.namePlanningFrame(parentOf(transform));
      } else {
        throw transform.error(
            "a fixed frame that is moved needs a name of its own in header.frame_id");
      }
    }
    for (Field transform : others) {
      Pose3d pose = transform.required("transform").transform();
      String parent = parentOf(transform);
      if (parent.isEmpty()
          || !editor.addFrame(transform.frame(), parent, pose, transform.where())) {
        transform.warn(
            "the fixed frame %s is ignored: header.frame_id must be a new frame, and child_frame_id a known one"
                .formatted(quoted(transform.frame())));
      }
    }
  }

  private static String parentOf(Field transform) {
    return transform.at("child_frame_id").text().replaceFirst("^/", "");
  }

  /** Keeps only the links whose value is not the neutral one. */
  private Map<String, Double> byLink(
      Map<String, Double> old, Field list, String key, double neutral, double max) {
    Map<String, Double> values = new HashMap<>(old);
    for (Field entry : list.items()) {
      String link = entry.required("link_name").text();
      double value = entry.at(key).numberOr(neutral);
      if (value < 0 || value > max || (value == 0 && neutral != 0)) {
        throw entry.error(
            "the %s must be %s 0 and at most %s, but is %s"
                .formatted(
                    key,
                    neutral == 0 ? "at least" : "above",
                    Numbers.plain(max),
                    Numbers.plain(value)));
      }
      if (entry.at(key).isEmpty()) {
        entry.warn("%s has no %s, so it keeps its size".formatted(quoted(link), key));
      }
      if (value == neutral) {
        values.remove(link);
      } else if (robot.links().containsKey(link)) {
        values.put(link, value);
      } else {
        entry.warn("the robot has no link %s, so its %s is ignored".formatted(quoted(link), key));
      }
    }
    return Map.copyOf(values);
  }

  private static Optional<AllowedContacts> matrix(Field matrix) {
    List<String> names = matrix.at("entry_names").texts();
    List<List<Field>> rows =
        matrix.at("entry_values").items().stream()
            .map(row -> (row.isMap() ? row.at("enabled") : row).items())
            .toList();
    if (names.size() > MAX_NAMES) {
      throw matrix.error("too many entry_names; the limit is " + MAX_NAMES);
    }
    if (rows.size() != names.size() || rows.stream().anyMatch(row -> row.size() != names.size())) {
      throw matrix.error("the allowed_collision_matrix needs a row and a column for each name");
    }
    Map<Set<String>, Boolean> pairs = new HashMap<>();
    for (int row = 0; row < names.size(); row++) {
      for (int column = row + 1; column < names.size(); column++) {
        boolean allowed = rows.get(row).get(column).isTrue();
        if (allowed != rows.get(column).get(row).isTrue()) {
          matrix.warn(
              "the allowed_collision_matrix is not symmetric; as in MoveIt, the part above its diagonal counts");
        }
        pairs.put(Set.copyOf(List.of(names.get(row), names.get(column))), allowed);
      }
    }
    Map<String, Boolean> defaults = defaults(matrix);
    return names.isEmpty() && defaults.isEmpty()
        ? Optional.empty()
        : Optional.of(new AllowedContacts(Collections.unmodifiableMap(pairs), defaults));
  }

  private static Map<String, Boolean> defaults(Field matrix) {
    List<String> names = matrix.at("default_entry_names").texts();
    List<Field> values = matrix.at("default_entry_values").items();
    if (names.size() != values.size()) {
      throw matrix.error("there must be as many default_entry_values as default_entry_names");
    }
    Map<String, Boolean> defaults = new HashMap<>();
    for (int index = 0; index < names.size(); index++) {
      defaults.put(names.get(index), values.get(index).isTrue());
    }
    return Map.copyOf(defaults);
  }
}
