package dev.edgewise.manipulator.internal.read;

import dev.edgewise.manipulator.internal.goal.Goal;
import dev.edgewise.spi.io.InputFile;
import java.util.List;

/**
 * A moveit_msgs/MotionPlanRequest.
 *
 * @param group its name, or empty
 * @param start with the joints outside the group too
 * @param goals of which any one will do; none if the request leaves the goal to an option
 * @param warnings from reading it
 */
public record Request(String group, RobotState start, List<Goal> goals, List<String> warnings) {
  public static final Request NONE = new Request("", RobotState.NONE, List.of(), List.of());

  private static final List<String> CONSTRAINTS =
      List.of(
          "joint_constraints",
          "position_constraints",
          "orientation_constraints",
          "visibility_constraints");

  public static Request read(InputFile file) {
    MessageFile messages = new MessageFile(file);
    Field request = messages.onlyMessage();
    // The workspace bounds only a base that is planned.
    request.harmless("workspace_parameters");
    // These choose and tune a planner, as options do here.
    request.harmless(
        "planner_id",
        "pipeline_id",
        "num_planning_attempts",
        "allowed_planning_time",
        "reference_trajectories");
    // These time a path.
    request.harmless(
        "max_velocity_scaling_factor",
        "max_acceleration_scaling_factor",
        "cartesian_speed_limited_link",
        "max_cartesian_speed");
    Field path = request.at("path_constraints");
    path.harmless("name");
    if (CONSTRAINTS.stream().anyMatch(key -> !path.at(key).isEmpty())) {
      throw path.error("path_constraints are not supported");
    }
    if (!request.at("trajectory_constraints").at("constraints").isEmpty()) {
      throw request.at("trajectory_constraints").error("trajectory_constraints are not supported");
    }
    List<Field> entries = GoalReader.atMost(Goal.MAX_ALTERNATIVES, request, "goal_constraints");
    List<Goal> goals = entries.stream().map(GoalReader::read).toList();
    String group = request.at("group_name").text();
    RobotState start = RobotState.read(request.at("start_state"));
    // A misspelt key is the better explanation of a goal that is empty.
    List<String> warnings = messages.finish();
    for (int index = 0; index < goals.size(); index++) {
      if (goals.get(index).joints().isEmpty() && goals.get(index).links().isEmpty()) {
        throw entries
            .get(index)
            .error(
                "a goal needs joint_constraints, position_constraints or orientation_constraints");
      }
    }
    return new Request(group, start, goals, warnings);
  }
}
