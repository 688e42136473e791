package dev.edgewise.manipulator.internal.model;

import dev.edgewise.manipulator.Pose3d;
import dev.edgewise.manipulator.internal.geometry.Pose;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a planning scene says.
 *
 * @param base the pose of the robot's root in the planning frame
 * @param joints the values that it states
 * @param frames its fixed frames, in the root's
 * @param objects the obstacles by their ids, in the root's frame
 * @param carried the attached objects by their ids
 * @param allowed its allowed collision matrix
 * @param padding its links' paddings and scales
 * @param warnings from reading it
 */
public record Scene(
    Pose3d base,
    Map<String, Stated> joints,
    Map<String, Pose3d> frames,
    Map<String, SceneObject> objects,
    Map<String, Carried> carried,
    AllowedContacts allowed,
    Padding padding,
    List<String> warnings) {
  public static final Scene EMPTY =
      new Scene(
          SceneObject.ORIGIN,
          Map.of(),
          Map.of(),
          Map.of(),
          Map.of(),
          AllowedContacts.NONE,
          Padding.NONE,
          List.of());

  /**
   * A joint's value.
   *
   * @param value in radians or metres
   * @param where the file and the line that give it
   */
  public record Stated(double value, String where) {}

  public Scene with(Map<String, SceneObject> otherObjects, Map<String, Carried> otherCarried) {
    return new Scene(base, joints, frames, otherObjects, otherCarried, allowed, padding, warnings);
  }

  public Map<String, Double> jointValues() {
    Map<String, Double> values = new HashMap<>();
    joints.forEach((name, stated) -> values.put(name, stated.value));
    return values;
  }

  /**
   * Looks a frame up in MoveIt's order: links, carried objects, obstacles, fixed frames.
   *
   * @param planningFrame the name of the virtual joint's parent, or empty
   */
  public Optional<Frame> frame(String name, Robot robot, String planningFrame) {
    if (robot.links().containsKey(name)) {
      return Optional.of(Frame.of(name));
    }
    if (name.isEmpty()) {
      return Optional.of(new Frame(robot.root(), planningFrameInRoot()));
    }
    for (Carried one : carried.values()) {
      if (one.object().frames().containsKey(name)) {
        return one.object().frame(name).map(pose -> new Frame(one.link(), pose));
      }
    }
    // Files say 'world' whatever the SRDF calls it. That is clear while the robot has not moved.
    boolean isPlanningFrame =
        name.equals(planningFrame) || (name.equals("world") && Pose.isIdentity(Pose.of(base)));
    return objects.values().stream()
        .flatMap(object -> object.frame(name).stream())
        .findFirst()
        .or(() -> Optional.ofNullable(frames.get(name)))
        .or(() -> isPlanningFrame ? Optional.of(planningFrameInRoot()) : Optional.empty())
        .map(pose -> new Frame(robot.root(), pose));
  }

  private Pose3d planningFrameInRoot() {
    return SceneObject.moved(Pose.inverse(Pose.of(base)), SceneObject.ORIGIN);
  }
}
