package dev.edgewise.manipulator.internal.read;

import dev.edgewise.formats.internal.Numbers;
import dev.edgewise.manipulator.internal.model.Joint;
import dev.edgewise.manipulator.internal.model.Robot;
import dev.edgewise.spi.io.InputFile;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads an SRDF. Like srdfdom it passes over a faulty entry, with a warning. */
final class SrdfReader {
  private final XmlFile file;
  private final Xml root;
  private final Robot robot;
  private final Set<String> jointNames;
  private final Map<String, Map<String, Map<String, Double>>> states = new LinkedHashMap<>();
  private final Map<String, String> faultyStates = new HashMap<>();

  SrdfReader(InputFile srdf, Robot robot) {
    this.file = XmlFile.ofRobot(srdf);
    this.root = file.root();
    this.robot = robot;
    this.jointNames = new HashSet<>(robot.joints().keySet());
  }

  Srdf read() {
    root.harmless("name", "link_sphere_approximation", "joint_property");
    Optional<Srdf.VirtualJoint> virtual = virtualJoint();
    SrdfGroups groups = new SrdfGroups(root, robot, jointNames, virtual);
    root.children("group_state").forEach(state -> addState(state, groups.joints.keySet()));
    // The Setup Assistant has written passive joints into groups too.
    Stream<Xml> passive =
        Stream.concat(Stream.of(root), root.children("group").stream())
            .flatMap(parent -> parent.children("passive_joint").stream());
    return new Srdf(
        groups.joints,
        tips(groups),
        states,
        pairs("disable_collisions"),
        pairs("enable_collisions"),
        root.children("disable_default_collisions").stream()
            .flatMap(entry -> known(entry, "link", "link", robot.links().keySet()).stream())
            .collect(Collectors.toUnmodifiableSet()),
        virtual,
        new Srdf.Caveats(
            groups.faults,
            faultyStates,
            groups.mobile,
            passive
                .flatMap(entry -> known(entry, "name", "joint", jointNames).stream())
                .collect(Collectors.toUnmodifiableSet())),
        file.finish());
  }

  /** An attribute without which the entry is ignored. */
  static Optional<String> needed(Xml entry, String attribute) {
    Optional<String> text = entry.textIfAny(attribute);
    if (text.isEmpty()) {
      entry.warn(entry.needs(attribute) + ", and is ignored");
    }
    return text;
  }

  /** Likewise, and it must be one of these names. */
  static Optional<String> known(Xml entry, String attribute, String kind, Set<String> names) {
    Optional<String> name = needed(entry, attribute);
    if (name.isPresent() && !names.contains(name.get())) {
      entry.warn(
          "there is no %s %s, so its <%s> is ignored"
              .formatted(kind, Numbers.quoted(name.get()), entry.tag()));
    }
    return name.filter(names::contains);
  }

  private Optional<Srdf.VirtualJoint> virtualJoint() {
    Optional<Srdf.VirtualJoint> found = Optional.empty();
    for (Xml entry : root.children("virtual_joint")) {
      List<String> fields =
          Stream.of("name", "type", "parent_frame", "child_link")
              .flatMap(attribute -> needed(entry, attribute).stream())
              .toList();
      if (fields.size() < 4) {
        continue;
      }
      jointNames.add(fields.get(0));
      Srdf.VirtualJoint joint =
          new Srdf.VirtualJoint(fields.get(0), kind(fields.get(1), entry), fields.get(2));
      if (found.isPresent()) {
        entry.warn("a second virtual joint is ignored");
      } else if (fields.get(3).equals(robot.root())) {
        found = Optional.of(joint);
      } else if (!isInUrdf(joint)) {
        entry.warn("it is ignored, as its child is not the root link, " + robot.root());
      }
    }
    return found;
  }

  /** A URDF made for Gazebo has the outside frame as its root link. */
  private boolean isInUrdf(Srdf.VirtualJoint joint) {
    return joint.kind() == Srdf.VirtualJoint.Kind.FIXED && joint.parentFrame().equals(robot.root());
  }

  private static Srdf.VirtualJoint.Kind kind(String type, Xml entry) {
    for (Srdf.VirtualJoint.Kind kind : Srdf.VirtualJoint.Kind.values()) {
      if (kind.name().equalsIgnoreCase(type)) {
        return kind;
      }
    }
    entry.warn("the type " + Numbers.quoted(type) + " is unknown, and taken as fixed");
    return Srdf.VirtualJoint.Kind.FIXED;
  }

  /** An end effector's link wins over a chain's tip. */
  private Map<String, String> tips(SrdfGroups groups) {
    Map<String, String> tips = new HashMap<>();
    for (Xml entry : root.children("end_effector")) {
      entry.harmless("name", "group");
      Optional<String> link = known(entry, "parent_link", "link", robot.links().keySet());
      if (entry.textIfAny("parent_group").isPresent()) {
        known(entry, "parent_group", "group", groups.joints.keySet())
            .ifPresent(group -> link.ifPresent(tip -> tips.putIfAbsent(group, tip)));
      }
    }
    groups.tips.forEach(tips::putIfAbsent);
    return tips;
  }

  private void addState(Xml state, Set<String> groups) {
    Map<String, Double> values = new HashMap<>();
    Optional<String> fault = Optional.empty();
    for (Xml entry : state.children("joint")) {
      String value = entry.textIfAny("value").orElse("");
      Optional<String> found =
          known(entry, "name", "joint", jointNames)
              .flatMap(joint -> addValue(entry, joint, value, values));
      fault = fault.or(() -> found);
    }
    String group = state.textIfAny("group").orElse("");
    Optional<String> name = needed(state, "name");
    if (name.isEmpty()) {
      return;
    }
    if (!groups.contains(group)) {
      state.warn(
          (group.isEmpty() ? "it names no group" : "there is no group " + Numbers.quoted(group))
              + ", so it serves any group whose joints it names");
    }
    if (fault.isPresent()) {
      state.warn(fault.get() + ", so the state cannot be used");
      faultyStates.put(name.get(), state.at(fault.get()));
    } else if (states.computeIfAbsent(group, any -> new LinkedHashMap<>()).put(name.get(), values)
        != null) {
      state.warn("the name is used twice in its group, and the last one holds");
    }
  }

  /** Gives the fault, if there is one. */
  private Optional<String> addValue(
      Xml entry, String name, String text, Map<String, Double> values) {
    Joint joint = robot.joints().get(name);
    Optional<double[]> value = Numbers.list(text, 1);
    if (joint == null || (joint.kind() == Joint.Kind.FIXED && value.isEmpty())) {
      return isIdentity(text)
          ? Optional.empty()
          : Optional.of(
              "it moves " + name + ", and virtual, planar and floating joints stand still");
    }
    if (value.isEmpty()) {
      return Optional.of(
          "the value of " + name + " must be a number, but is " + Numbers.quoted(text));
    }
    if (values.put(name, value.get()[0]) != null) {
      entry.warn("it names " + name + " twice, and the last value holds");
    }
    return Optional.empty();
  }

  /**
   * Whether a fixed, planar or floating joint stands at its origin. A quaternion's w comes last.
   */
  private static boolean isIdentity(String text) {
    return IntStream.of(1, 3, 7)
        .mapToObj(count -> Numbers.list(text, count))
        .flatMap(Optional::stream)
        .anyMatch(values -> Arrays.stream(values).limit(6).allMatch(value -> value == 0));
  }

  /** Only pairs of the robot's links: any other name could be an obstacle's. */
  private Set<Set<String>> pairs(String tag) {
    Set<Set<String>> pairs = new HashSet<>();
    Set<String> unknown = new TreeSet<>();
    for (Xml entry : root.children(tag)) {
      entry.harmless("reason");
      List<String> links =
          Stream.of("link1", "link2").flatMap(link -> needed(entry, link).stream()).toList();
      if (links.size() == 2 && robot.links().keySet().containsAll(links)) {
        pairs.add(Set.copyOf(links));
      }
      links.stream().filter(link -> !robot.links().containsKey(link)).forEach(unknown::add);
    }
    if (!unknown.isEmpty()) {
      root.warn(tag + " names links that the robot lacks: " + Xml.listed(unknown));
    }
    return pairs;
  }
}
