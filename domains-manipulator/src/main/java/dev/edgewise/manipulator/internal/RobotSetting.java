package dev.edgewise.manipulator.internal;

import static java.util.stream.Collectors.joining;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.manipulator.internal.model.Joint;
import dev.edgewise.manipulator.internal.model.Rig;
import dev.edgewise.manipulator.internal.model.Scene;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * All that a user has said about which of a robot's joints are planned, where the others stand, and
 * what may touch.
 *
 * @param files the robot
 * @param group the user's choice, which wins over the request's
 * @param scene for its joint values and allowed contacts
 * @param request for its group, and the joints of its goal
 * @param held joint values that win over the scene's
 */
record RobotSetting(
    RobotFiles files,
    Optional<String> group,
    Scene scene,
    Asked request,
    Map<String, Double> held) {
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

  RobotSetting withFiles(RobotFiles other) {
    return new RobotSetting(other, group, scene, request, held);
  }

  RobotSetting withGroup(String other) {
    return new RobotSetting(files, Optional.of(other), scene, request, held);
  }

  RobotSetting withScene(Scene other) {
    return new RobotSetting(files, group, other, request, held);
  }

  RobotSetting withRequest(Asked other) {
    return new RobotSetting(files, group, scene, other, held);
  }

  RobotSetting holding(Map<String, Double> values) {
    Map<String, Double> all = new HashMap<>(held);
    all.putAll(values);
    return new RobotSetting(files, group, scene, request, all);
  }

  Rig rig() {
    List<Joint> joints = plannedJoints();
    Map<String, Double> stated = stated();
    Map<String, Double> standing = new HashMap<>();
    for (Joint joint : files.robot.joints().values()) {
      if (joint.isActive() && !joints.contains(joint)) {
        standing.put(joint.name(), stated.getOrDefault(joint.name(), joint.nearestToZero()));
      }
    }
    Set<Set<String>> allowed = new HashSet<>(files.srdf.allowed());
    allowed.addAll(scene.allowed());
    boolean hasNoGroup = files.srdf.groups().isEmpty();
    if (hasNoGroup) {
      files.warn(
          "with no SRDF group, links that are adjacent or always touch are not tested against each other");
    }
    return Rig.of(new Rig.Setup(files.robot, joints, standing, allowed, hasNoGroup));
  }

  /** The joint values that the scene or the user has given. */
  Map<String, Double> stated() {
    Map<String, Double> values = new HashMap<>(scene.held());
    values.putAll(held);
    return values;
  }

  private List<Joint> plannedJoints() {
    List<Joint> chosen = files.srdf.groups().get(group.orElse(request.group()));
    if (chosen == null) {
      chosen =
          request.goalJoints().isEmpty()
              ? files.robot.obviousChain()
              : files.robot.joints().values().stream()
                  .filter(one -> one.isActive() && request.goalJoints().contains(one.name()))
                  .toList();
      files.warn(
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
