package dev.edgewise.manipulator.internal;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.formats.internal.Numbers;
import dev.edgewise.manipulator.Configuration;
import dev.edgewise.manipulator.Pose3d;
import dev.edgewise.manipulator.internal.goal.Goal;
import dev.edgewise.manipulator.internal.goal.Region;
import dev.edgewise.manipulator.internal.model.Joint;
import dev.edgewise.manipulator.internal.model.Robot;
import dev.edgewise.manipulator.internal.read.Request;
import dev.edgewise.spi.Option;
import dev.edgewise.spi.io.InputFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The options that make a task of a robot. */
record Query(
    @Option(help = "A MoveIt planning scene in YAML (default: no obstacles)")
        Optional<InputFile> scene,
    @Option(help = "A MoveIt motion plan request in YAML") Optional<InputFile> request,
    @Option(help = "The SRDF group to plan for", label = "NAME") Optional<String> group,
    @Option(
            help = "Joint values between commas, or a named state; wins over the request",
            label = "Q")
        Optional<String> start,
    @Option(help = "The goal, likewise", label = "Q") Optional<String> goal,
    @Option(
            help =
                "The goal as a link's pose in the root frame; X,Y,Z alone allows any orientation",
            label = "X,Y,Z,QX,QY,QZ,QW")
        Optional<String> goalPose,
    @Option(help = "The link of --goal-pose (default: the group's end effector)", label = "NAME")
        Optional<String> link) {

  Task task(RobotFiles files, SceneOptions options) {
    if (goal.isPresent() && goalPose.isPresent()) {
      throw InvalidInputException.namingFlags("give --goal or --goal-pose, but not both");
    }
    Workcell cell = Workcell.of(files);
    cell = scene.map(cell::withScene).orElse(cell);
    Request asked = request.map(Request::read).orElse(Request.NONE);
    cell =
        group
            .map(cell::withGroup)
            .orElse(cell)
            .withRequest(asked.group(), jointsOfGoal(files.robot, asked))
            .withStartState(asked.start());
    Map<String, Double> from = startValues(cell);
    Map<String, Double> moved = cell.jointValues().heldElsewhere(from);
    cell = moved.isEmpty() ? cell : cell.withHeldJoints(moved);
    Configuration begin = cell.jointValues().plannedPart("start", from);
    cell = options.applyTo(cell, begin);
    List<String> warnings = new ArrayList<>(cell.warnings());
    warnings.addAll(asked.warnings());
    List<Region> regions = regions(cell, asked, warnings);
    return new Task(cell.world(), begin, regions, warnings);
  }

  /** What is planned if no group is known. */
  private Set<String> jointsOfGoal(Robot robot, Request asked) {
    Set<String> joints = new HashSet<>();
    List<String> links = new ArrayList<>();
    if (goalPose.isPresent()) {
      link.ifPresent(links::add);
    } else {
      for (Goal one : asked.goals()) {
        one.joints().forEach(range -> joints.add(range.joint()));
        links.addAll(one.links());
      }
    }
    links.forEach(name -> robot.chainTo(name).forEach(joint -> joints.add(joint.name())));
    return joints;
  }

  private Map<String, Double> startValues(Workcell cell) {
    if (start.isPresent()) {
      return values(cell, "start", start.get());
    }
    if (request.isEmpty() || cell.stated().isEmpty()) {
      throw InvalidInputException.namingFlags("give --start, or a --request that has one");
    }
    return cell.stated();
  }

  private List<Region> regions(Workcell cell, Request asked, List<String> warnings) {
    if (link.isPresent() && goalPose.isEmpty()) {
      warnings.add(
          "the link " + Numbers.quoted(link.get()) + " is not used, as there is no goal-pose");
    }
    if (goal.isPresent()) {
      Map<String, Double> to = values(cell, "goal", goal.get());
      cell.jointValues().droppedFrom(goal.get().strip(), to).ifPresent(warnings::add);
      return List.of(Region.at(cell.world(), cell.jointValues().plannedPart("goal", to)));
    }
    GoalRegions names = new GoalRegions(cell);
    List<Goal> goals = goalPose.isPresent() ? List.of(poseGoal(names, warnings)) : asked.goals();
    if (goals.isEmpty()) {
      throw InvalidInputException.namingFlags(
          "give --goal, or a --request that has one, or --goal-pose");
    }
    List<Region> regions = goals.stream().map(names::regionOf).toList();
    warnings.addAll(names.warnings());
    regions.stream()
        .map(Region::freeJoints)
        .filter(free -> !free.isEmpty())
        .findFirst()
        .ifPresent(
            free -> warnings.add("the goal leaves these joints free: " + String.join(", ", free)));
    return regions;
  }

  private Goal poseGoal(GoalRegions names, List<String> warnings) {
    String text = goalPose.orElseThrow();
    double[] at =
        numbers(text, 7)
            .or(() -> numbers(text, 3))
            .orElseThrow(
                () ->
                    InvalidInputException.namingFlags(
                        "--goal-pose must be X,Y,Z,QX,QY,QZ,QW or X,Y,Z, but is "
                            + Numbers.quoted(text)));
    String moved = link.orElseGet(names::defaultLink);
    if (at.length == 3) {
      return Goal.position(moved, names.root(), Pose3d.of(at[0], at[1], at[2]), Goal.FINE_METRES);
    }
    Pose3d pose = new Pose3d(at[0], at[1], at[2], at[3], at[4], at[5], at[6]);
    Goal.doubtOf(at[3], at[4], at[5], at[6]).ifPresent(warnings::add);
    return Goal.pose(moved, names.root(), pose, Goal.FINE_METRES, Goal.FINE_RADIANS);
  }

  /** By the joints' names. A named state may have more than those that are planned. */
  private static Map<String, Double> values(Workcell cell, String which, String text) {
    int joints = cell.joints().size();
    Optional<double[]> typed = numbers(text, joints);
    if (typed.isPresent()) {
      Map<String, Double> values = new LinkedHashMap<>();
      cell.joints().forEach(joint -> values.put(joint.name(), typed.get()[values.size()]));
      return values;
    }
    Map<String, Map<String, Double>> named = cell.jointValues().namedStates();
    Map<String, Double> state = named.get(text.strip());
    if (state == null) {
      cell.jointValues().requireSoundState(text.strip());
      throw InvalidInputException.namingFlags(
          "--%s must be %s%s, but is '%s'; the planned joints are %s"
              .formatted(
                  which,
                  joints == 1 ? "1 number" : joints + " numbers",
                  named.isEmpty() ? "" : " or one of " + named.keySet(),
                  text,
                  cell.joints().stream().map(Joint::name).toList()));
    }
    return state;
  }

  /**
   * A comma is a decimal mark only where it cannot part two values: something else parts them, and
   * none has a point.
   */
  private static Optional<double[]> numbers(String text, int count) {

    boolean mayBeMarks = count > 1 && text.indexOf('.') < 0;
    boolean areSeparators =
        text.replaceAll("[\\[\\]()]", "").strip().split("[\\s,;]+", -1).length == count;
    return areSeparators || mayBeMarks ? Numbers.list(text, count) : Optional.empty();
  }
}
