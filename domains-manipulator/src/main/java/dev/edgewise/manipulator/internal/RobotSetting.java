package dev.edgewise.manipulator.internal;

import static java.util.stream.Collectors.joining;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.manipulator.internal.model.AllowedContacts;
import dev.edgewise.manipulator.internal.model.Carried;
import dev.edgewise.manipulator.internal.model.Joint;
import dev.edgewise.manipulator.internal.model.Rig;
import dev.edgewise.manipulator.internal.model.Scene;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * All that a user has said about which of a robot's joints are planned, where the others stand,
 * what it carries, and what may touch.
 *
 * @param files the robot
 * @param group the user's choice, which wins over the request's
 * @param scene for its joint values, allowed contacts and paddings
 * @param request for its group, and the joints of its goal
 * @param held joint values that win over the scene's
 * @param carried by id, the scene's included
 * @param padding the user's own, in metres
 */
record RobotSetting(
    RobotFiles files,
    Optional<String> group,
    Scene scene,
    Asked request,
    Map<String, Double> held,
    Map<String, Carried> carried,
    double padding) {

  /** How far a measured value may be beyond a held joint's limits, in metres or radians. */
  private static final double SLIDE_NOISE = 0.001;

  private static final double TURN_NOISE = 0.01;

  /** What a request says about the joints to plan. */
  record Asked(String group, Set<String> goalJoints) {
    static final Asked NOTHING = new Asked("", Set.of());
  }

  RobotSetting {
    if (group.isPresent() && !files.srdf.groups().containsKey(group.get())) {
      throw InvalidInputException.namingFlags(
          "--group: there is no group '%s'; the SRDF has %s"
              .formatted(group.get(), files.srdf.groups().keySet()));
    }
  }

  static RobotSetting of(RobotFiles files) {
    return new RobotSetting(
        files, Optional.empty(), Scene.EMPTY, Asked.NOTHING, Map.of(), Map.of(), 0);
  }

  RobotSetting withFiles(RobotFiles other) {
    return new RobotSetting(other, group, scene, request, held, carried, padding);
  }

  RobotSetting withGroup(String other) {
    return new RobotSetting(files, Optional.of(other), scene, request, held, carried, padding);
  }

  RobotSetting withScene(Scene other) {
    return new RobotSetting(files, group, other, request, held, carried, padding);
  }

  RobotSetting withRequest(Asked other) {
    return new RobotSetting(files, group, scene, other, held, carried, padding);
  }

  RobotSetting withPadding(double other) {
    return new RobotSetting(files, group, scene, request, held, carried, other);
  }

  RobotSetting carrying(Map<String, Carried> others) {
    return new RobotSetting(files, group, scene, request, held, others, padding);
  }

  RobotSetting holding(Map<String, Double> values) {
    Map<String, Double> all = new HashMap<>(held);
    all.putAll(values);
    return new RobotSetting(files, group, scene, request, all, carried, padding);
  }

  Rig rig() {
    List<String> warnings = new ArrayList<>(files.warnings());
    warnings.addAll(scene.warnings());
    List<Joint> joints = plannedJoints(warnings::add);
    warnings.addAll(files.srdf.checkPlanned(group.orElse(request.group()), joints));
    Map<String, Double> standing = new HashMap<>();
    for (Joint joint : files.robot.joints().values()) {
      if (joint.isActive() && !joints.contains(joint)) {
        standing.put(joint.name(), heldValue(joint, warnings::add));
      }
    }
    boolean hasNoGroup = files.srdf.groups().isEmpty();
    if (hasNoGroup) {
      warnings.add(
          "with no SRDF group, links that are adjacent or always touch are not tested against each other");
    }
    // Logged too, as they may explain why no problem comes of this setting.
    warnings.forEach(files::warn);
    return Rig.of(
        new Rig.Setup(
            files.robot,
            joints,
            standing,
            carried,
            allowedBySrdf(),
            scene.allowed(),
            hasNoGroup,
            scene.padding().atLeast(padding)),
        warnings);
  }

  /** The joint values that the scene or the user has given. */
  Map<String, Double> stated() {
    Map<String, Double> values = new HashMap<>(scene.jointValues());
    values.putAll(held);
    return values;
  }

  /** Files do open a gripper wider than it goes. A value that is far off is in another unit. */
  private double heldValue(Joint joint, Consumer<String> warn) {
    Scene.Stated stated = scene.joints().get(joint.name());
    if (stated == null || held.containsKey(joint.name())) {
      return held.getOrDefault(joint.name(), joint.nearestToZero());
    }
    double beyond = joint.excess(stated.value());
    if (beyond > (joint.kind() == Joint.Kind.PRISMATIC ? SLIDE_NOISE : TURN_NOISE)) {
      String message =
          "%s: %s is held beyond its limits: %s is not from %s to %s"
              .formatted(
                  stated.where(), joint.name(), stated.value(), joint.lower(), joint.upper());
      if (beyond > joint.upper() - joint.lower()) {
        throw new InvalidInputException(message);
      }
      warn.accept(message);
    }
    return stated.value();
  }

  private AllowedContacts allowedBySrdf() {
    Map<Set<String>, Boolean> pairs = new HashMap<>();
    files.srdf.enabled().forEach(pair -> pairs.put(pair, false));
    files.srdf.allowed().forEach(pair -> pairs.put(pair, true));
    Map<String, Boolean> defaults = new HashMap<>();
    files.srdf.allowedByDefault().forEach(link -> defaults.put(link, true));
    return new AllowedContacts(pairs, defaults);
  }

  private List<Joint> plannedJoints(Consumer<String> warn) {
    List<Joint> chosen = files.srdf.groups().get(group.orElse(request.group()));
    if (chosen == null) {
      chosen =
          request.goalJoints().isEmpty()
              ? files.robot.obviousChain()
              : files.robot.joints().values().stream()
                  .filter(one -> one.isActive() && request.goalJoints().contains(one.name()))
                  .toList();
      warn.accept(
          (request.group().isEmpty()
                  ? "no group is named"
                  : "there is no group '" + request.group() + "'")
              + ", so these joints are planned: "
              + chosen.stream().map(Joint::name).collect(joining(", ")));
    }
    if (chosen.isEmpty()) {
      throw new InvalidInputException(
          "there is no movable joint to plan for; check the group and the request");
    }
    return chosen;
  }
}
