package dev.edgewise.manipulator.internal.read;

import dev.edgewise.manipulator.Pose3d;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A moveit_msgs/RobotState, not yet held against any robot.
 *
 * @param where its file and line
 * @param joints values by name
 * @param multiDof the poses of joints with several degrees of freedom, such as the virtual one
 * @param frame the one that those poses are told in, or empty
 * @param attached the objects that it attaches or detaches
 * @param isDiff whether objects that were attached before stay
 */
public record RobotState(
    String where,
    Map<String, Double> joints,
    Map<String, Pose3d> multiDof,
    String frame,
    List<Attachment> attached,
    boolean isDiff) {
  /** Changes nothing. */
  public static final RobotState NONE = new RobotState("", Map.of(), Map.of(), "", List.of(), true);

  /**
   * A moveit_msgs/AttachedCollisionObject.
   *
   * @param link the one that holds it
   * @param object and what to do with it
   * @param touchLinks the others that it may touch
   */
  public record Attachment(String link, CollisionObject object, List<String> touchLinks) {
    static Attachment read(Field message) {
      message.harmless("detach_posture", "weight");
      return new Attachment(
          message.at("link_name").text(),
          CollisionObject.read(message.at("object")),
          message.at("touch_links").texts());
    }
  }

  static RobotState read(Field state) {
    return new RobotState(
        state.where(),
        joints(state.at("joint_state")),
        multiDof(state.at("multi_dof_joint_state")),
        state.at("multi_dof_joint_state").frame(),
        state.at("attached_collision_objects").items().stream().map(Attachment::read).toList(),
        state.at("is_diff").isTrue());
  }

  private static Map<String, Double> joints(Field state) {
    state.harmless("header", "velocity", "effort");
    List<String> names = state.at("name").texts();
    List<Field> positions = state.at("position").items();
    if (names.size() != positions.size()) {
      throw state.error("a joint_state needs as many positions as names");
    }
    Map<String, Double> values = new LinkedHashMap<>();
    for (int index = 0; index < names.size(); index++) {
      double value = positions.get(index).number();
      Double earlier = values.put(names.get(index), value);
      if (earlier != null && earlier != value) {
        throw state.error("the joint_state has two positions for " + names.get(index));
      }
    }
    return Collections.unmodifiableMap(values);
  }

  private static Map<String, Pose3d> multiDof(Field state) {
    state.harmless("twist", "wrench");
    List<String> names = state.at("joint_names").texts();
    List<Field> transforms = state.at("transforms").items();
    if (names.size() != transforms.size()) {
      throw state.error("a multi_dof_joint_state needs as many transforms as joint_names");
    }
    Map<String, Pose3d> poses = new LinkedHashMap<>();
    for (int index = 0; index < names.size(); index++) {
      poses.put(names.get(index), transforms.get(index).transform());
    }
    return Collections.unmodifiableMap(poses);
  }
}
