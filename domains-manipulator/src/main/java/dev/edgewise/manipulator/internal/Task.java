package dev.edgewise.manipulator.internal;

import static java.util.stream.Collectors.joining;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.formats.internal.Numbers;
import dev.edgewise.manipulator.Configuration;
import dev.edgewise.manipulator.internal.model.Checker;
import dev.edgewise.manipulator.internal.model.Joint;
import dev.edgewise.manipulator.internal.model.Kinematics;
import dev.edgewise.manipulator.internal.model.Scene;
import dev.edgewise.manipulator.internal.model.Space;
import dev.edgewise.manipulator.internal.model.World;
import dev.edgewise.manipulator.internal.read.MoveIt;
import dev.edgewise.spi.Option;
import dev.edgewise.spi.io.InputFile;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** One problem: which joints move, among what, from where to where. Immutable. */
@Singleton
public final class Task {
  private final RobotFiles files;
  private final List<Joint> joints;
  private final Configuration start;
  private final Configuration goal;
  private final Space space;
  private final World world;

  record Query(
      @Option(help = "A MoveIt planning scene in YAML (default: no obstacles)")
          Optional<InputFile> scene,
      @Option(help = "A MoveIt motion plan request in YAML") Optional<InputFile> request,
      @Option(help = "The SRDF group to plan for", label = "NAME") Optional<String> group,
      @Option(
              help = "Joint values between commas, or a named state; wins over the request",
              label = "Q")
          Optional<String> start,
      @Option(help = "The goal, likewise", label = "Q") Optional<String> goal) {}

  @Inject
  Task(RobotFiles files, Query query) {
    this.files = files;
    Scene scene =
        query
            .scene()
            .map(file -> MoveIt.readScene(file, files.robot.root()))
            .orElseGet(Scene::empty);
    MoveIt.Request request =
        query.request().map(MoveIt::readRequest).orElse(new MoveIt.Request("", Map.of(), Map.of()));
    joints = chooseJoints(query.group(), request);
    Map<String, Double> held = new HashMap<>(scene.held());
    held.putAll(request.start());
    start = end("start", query.start(), query.request().isPresent() ? held : Map.of());
    goal = theShortWay(end("goal", query.goal(), request.goal()));
    if (query.goal().isEmpty()) {
      requireOnlyPlannedJoints(request.goal(), held);
    }
    space = new Space(corner(-1), corner(1));
    World strict =
        World.of(
            files.robot,
            new Kinematics(files.robot, joints, held),
            space,
            scene,
            files.srdf.allowed());
    if (files.srdf.groups().isEmpty()) {
      files.warn(
          "with no SRDF group, links that are adjacent or always touch are not tested against each other");
    }
    world = files.srdf.groups().isEmpty() ? strict.withoutInevitableContacts(space) : strict;
    requireValid("start", start);
    requireValid("goal", goal);
  }

  public List<Joint> joints() {
    return joints;
  }

  public Configuration start() {
    return start;
  }

  public Configuration goal() {
    return goal;
  }

  public Space space() {
    return space;
  }

  public World world() {
    return world;
  }

  private List<Joint> chooseJoints(Optional<String> named, MoveIt.Request request) {
    Map<String, List<Joint>> groups = files.srdf.groups();
    List<Joint> chosen = groups.get(named.orElse(request.group()));
    if (chosen == null && named.isPresent()) {
      throw new InvalidInputException(
          "--group: there is no group '" + named.get() + "'; the SRDF has " + groups.keySet());
    }
    if (chosen == null) {
      chosen =
          request.goal().isEmpty()
              ? files.robot.obviousChain()
              : files.robot.joints().values().stream()
                  .filter(one -> one.isActive() && request.goal().containsKey(one.name()))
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

  private Configuration end(String which, Optional<String> given, Map<String, Double> requested) {
    if (given.isEmpty() && requested.isEmpty()) {
      throw new InvalidInputException("give --" + which + ", or a --request that has one");
    }
    Optional<double[]> typed = given.flatMap(text -> Numbers.list(text, joints.size()));
    if (typed.isPresent()) {
      return Configuration.of(typed.get());
    }
    Map<String, Double> values = given.map(name -> namedState(which, name)).orElse(requested);
    return Configuration.of(
        joints.stream()
            .mapToDouble(
                joint ->
                    Optional.ofNullable(values.get(joint.name()))
                        .orElseThrow(
                            () ->
                                new InvalidInputException(
                                    "the " + which + " has no value for " + joint.name())))
            .toArray());
  }

  /** The state of that name that covers the planned joints, preferring their own group's. */
  private Map<String, Double> namedState(String which, String name) {
    Map<String, Map<String, Double>> usable = new TreeMap<>();
    files
        .srdf
        .states()
        .forEach(
            (group, states) ->
                states.forEach(
                    (title, values) -> {
                      boolean covers =
                          joints.stream().allMatch(joint -> values.containsKey(joint.name()));
                      if (covers
                          && (!usable.containsKey(title)
                              || joints.equals(files.srdf.groups().get(group)))) {
                        usable.put(title, values);
                      }
                    }));
    return Optional.ofNullable(usable.get(name.strip()))
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "--%s must be %s numbers%s, but is '%s'"
                        .formatted(
                            which,
                            joints.size(),
                            usable.isEmpty() ? "" : " or one of " + usable.keySet(),
                            name)));
  }

  private void requireOnlyPlannedJoints(Map<String, Double> wanted, Map<String, Double> held) {
    wanted.forEach(
        (name, value) -> {
          Joint joint = files.robot.joints().get(name);
          if (joint == null
              || (joint.isActive() && !joints.contains(joint) && !value.equals(held.get(name)))) {
            throw new InvalidInputException(
                "the goal moves " + name + ", which is not among the planned joints");
          }
        });
  }

  /** A continuous joint's goal becomes its equivalent nearest to the start. */
  private Configuration theShortWay(Configuration wanted) {
    double[] values = wanted.toArray();
    for (int index = 0; index < values.length; index++) {
      if (joints.get(index).kind() == Joint.Kind.CONTINUOUS) {
        values[index] -=
            2 * Math.PI * Math.rint((values[index] - start.get(index)) / (2 * Math.PI));
      }
    }
    return Configuration.of(values);
  }

  /** A joint that may turn further than is any use gets a turn and a half around the motion. */
  private Configuration corner(int side) {
    double[] values = new double[joints.size()];
    for (int index = 0; index < values.length; index++) {
      Joint joint = joints.get(index);
      double limit = side < 0 ? joint.lower() : joint.upper();
      double useful =
          (start.get(index)
                  + goal.get(index)
                  + side * (Math.abs(start.get(index) - goal.get(index)) + 3 * Math.PI))
              / 2;
      values[index] =
          joint.kind() == Joint.Kind.PRISMATIC
              ? limit
              : side * Math.min(side * limit, side * useful);
    }
    return Configuration.of(values);
  }

  private void requireValid(String which, Configuration pose) {
    for (int index = 0; index < joints.size(); index++) {
      Joint joint = joints.get(index);
      if (pose.get(index) < joint.lower() - Space.SLACK
          || pose.get(index) > joint.upper() + Space.SLACK) {
        throw new InvalidInputException(
            "the %s is beyond the limits of %s: %s is not from %s to %s"
                .formatted(which, joint.name(), pose.get(index), joint.lower(), joint.upper()));
      }
    }
    Optional<String> contact = new Checker(world).contact(pose);
    if (contact.isPresent()) {
      throw new InvalidInputException("the " + which + " is in collision: " + contact.get());
    }
  }
}
