package dev.edgewise.manipulator.internal;

import static java.util.Objects.requireNonNull;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.formats.internal.Numbers;
import dev.edgewise.manipulator.Configuration;
import dev.edgewise.manipulator.Pose3d;
import dev.edgewise.manipulator.internal.geometry.Pose;
import dev.edgewise.manipulator.internal.goal.Anchor;
import dev.edgewise.manipulator.internal.goal.Goal;
import dev.edgewise.manipulator.internal.goal.Region;
import dev.edgewise.manipulator.internal.model.Frame;
import dev.edgewise.manipulator.internal.model.Joint;
import dev.edgewise.manipulator.internal.model.Robot;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Looks up the names in goals, and so makes regions of them. It collects warnings as it goes. */
public final class GoalRegions {
  private final Workcell cell;
  private final Robot robot;
  private final Set<String> warnings = new LinkedHashSet<>();

  public GoalRegions(Workcell cell) {
    this.cell = cell;
    this.robot = cell.setting().files().robot;
  }

  public Region regionOf(Goal goal) {
    List<Goal.Range> ranges = new ArrayList<>();
    for (Goal.Range asked : goal.joints()) {
      Goal.Range range = ofLeader(asked);
      Joint joint = joint(range.joint());
      if (cell.joints().contains(joint)) {
        ranges.add(range);
      } else if (joint.kind() != Joint.Kind.FIXED) {
        requireHeldWithin(joint, range);
      }
    }
    return Region.of(
        cell.world(), new Goal(ranges, goal.positions(), goal.orientations()), this::anchor);
  }

  public String root() {
    return robot.root();
  }

  /** Whether a joint that a goal names has its values in metres. */
  public boolean slides(String joint) {
    return joint(joint).kind() == Joint.Kind.PRISMATIC;
  }

  /** The link that MoveIt would take for the group, or else the last that is rigid with its end. */
  public String defaultLink() {
    RobotSetting setting = cell.setting();
    String tip = setting.files().srdf.tips().get(setting.group().orElse(setting.request().group()));
    if (tip != null) {
      return tip;
    }
    String link = cell.joints().get(cell.joints().size() - 1).child();
    if (!robot.chainTo(link).containsAll(cell.joints())) {
      throw InvalidInputException.namingFlags(
          "the planned joints end in several links, so the goal must name its --link");
    }
    for (List<Joint> next = below(link);
        next.size() == 1 && next.get(0).kind() == Joint.Kind.FIXED;
        next = below(link)) {
      link = next.get(0).child();
    }
    warnings.add("no link is named, so the goal is the pose of " + link);
    return link;
  }

  /** In the root link's frame. */
  public Pose3d poseOf(String link, Configuration at) {
    cell.world().requireFit("configuration", at);
    return anchor(link).seenFrom(anchor(root()), cell.world().kinematics(), at);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  private List<Joint> below(String link) {
    return robot.joints().values().stream().filter(joint -> joint.parent().equals(link)).toList();
  }

  private Anchor anchor(String name) {
    Frame frame =
        cell.frame(name.replaceFirst("^/", ""))
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "there is no link, object or frame %s; the robot's links are %s"
                            .formatted(Numbers.quoted(name), robot.links().keySet())));
    return Anchor.of(cell.world().kinematics().mount(frame.link())).then(Pose.of(frame.pose()));
  }

  private Joint joint(String name) {
    Joint joint = robot.joints().get(name);
    if (joint == null) {
      throw new InvalidInputException(
          "the goal moves %s, which is not among the planned joints".formatted(name));
    }
    return joint;
  }

  /** A range of a mimic joint is one of the joint that it follows. */
  private Goal.Range ofLeader(Goal.Range range) {
    Joint joint = joint(range.joint());
    if (joint.isActive() || joint.kind() == Joint.Kind.FIXED) {
      return range;
    }
    Joint.Mimic mimic = requireNonNull(joint.mimic());
    double gear = mimic.multiplier();
    if (gear == 0) {
      throw new InvalidInputException(
          "the goal names %s, which cannot move, as its mimic multiplier is 0"
              .formatted(joint.name()));
    }
    // The same value, given for both joints, must agree with itself after rounding.
    double below = range.below() / Math.abs(gear) + 1e-9;
    double above = range.above() / Math.abs(gear) + 1e-9;
    return new Goal.Range(
        mimic.leader(),
        (range.value() - mimic.offset()) / gear,
        gear > 0 ? below : above,
        gear > 0 ? above : below);
  }

  private void requireHeldWithin(Joint joint, Goal.Range range) {
    double held = cell.stated().getOrDefault(joint.name(), joint.nearestToZero());
    if (held < range.value() - range.below() || held > range.value() + range.above()) {
      throw new InvalidInputException(
          "the goal moves %s, which is not among the planned joints and is held at %s"
              .formatted(joint.name(), held));
    }
  }
}
