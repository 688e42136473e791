package dev.edgewise.manipulator.internal.read;

import dev.edgewise.spi.io.InputFile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A moveit_msgs/MotionPlanRequest.
 *
 * @param group its name, or empty
 * @param start with the joints outside the group too
 * @param goal values by joint
 * @param warnings from reading it
 */
public record Request(
    String group, RobotState start, Map<String, Double> goal, List<String> warnings) {
  public static final Request NONE = new Request("", RobotState.NONE, Map.of(), List.of());

  private static final List<String> OTHER_CONSTRAINTS =
      List.of("position_constraints", "orientation_constraints", "visibility_constraints");

  public static Request read(InputFile file) {
    MessageFile messages = new MessageFile(file);
    Field request = messages.onlyMessage();
    request.harmless(
        "workspace_parameters",
        "planner_id",
        "pipeline_id",
        "num_planning_attempts",
        "allowed_planning_time",
        "max_velocity_scaling_factor",
        "max_acceleration_scaling_factor");
    Field path = request.at("path_constraints");
    path.harmless("name");
    if (!path.at("joint_constraints").isEmpty()
        || OTHER_CONSTRAINTS.stream().anyMatch(key -> !path.at(key).isEmpty())) {
      throw path.error("path_constraints are not supported");
    }
    if (!request.at("trajectory_constraints").at("constraints").isEmpty()) {
      throw request.at("trajectory_constraints").error("trajectory_constraints are not supported");
    }
    List<Field> goals = request.at("goal_constraints").items();
    if (goals.size() != 1) {
      throw request.error(
          "a request needs exactly one entry in goal_constraints, not " + goals.size());
    }
    goals.get(0).harmless("name");
    OTHER_CONSTRAINTS.forEach(goals.get(0)::refuse);
    Map<String, Double> goal = new LinkedHashMap<>();
    for (Field joint : goals.get(0).at("joint_constraints").items()) {
      joint.harmless("weight");
      goal.put(joint.at("joint_name").text(), joint.at("position").number());
    }
    String group = request.at("group_name").text();
    RobotState start = RobotState.read(request.at("start_state"));
    return new Request(group, start, goal, messages.finish());
  }
}
