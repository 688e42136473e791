package dev.edgewise.manipulator.internal.read;

import dev.edgewise.formats.internal.Numbers;
import dev.edgewise.manipulator.internal.model.Joint;
import dev.edgewise.manipulator.internal.model.Robot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Works out which joints belong to each group of an SRDF. */
final class SrdfGroups {
  private static final int MAX_GROUPS = 200;

  /** Each group's degrees of freedom, from the root outwards. */
  final Map<String, List<Joint>> joints = new LinkedHashMap<>();

  /** The tip of each group that has one chain. */
  final Map<String, String> tips = new HashMap<>();

  /** The message for each group that cannot be used. */
  final Map<String, String> faults = new HashMap<>();

  /** The groups with a virtual joint that could move. */
  final Set<String> mobile = new HashSet<>();

  private final Robot robot;
  private final Set<String> jointNames;
  private final Optional<Srdf.VirtualJoint> virtual;
  private final Map<String, Joint> above = new HashMap<>();
  private final Map<String, Group> declared = new LinkedHashMap<>();

  /** What a group names itself. */
  private static final class Group {
    final Set<String> joints = new HashSet<>();
    final Set<String> subgroups = new LinkedHashSet<>();
    final List<String> tips = new ArrayList<>();
    Optional<String> fault = Optional.empty();

    void fail(Xml entry, String cause) {
      entry.warn(cause + ", so the group cannot be used");
      fault = fault.or(() -> Optional.of(entry.at(cause)));
    }
  }

  SrdfGroups(Xml root, Robot robot, Set<String> jointNames, Optional<Srdf.VirtualJoint> virtual) {
    this.robot = robot;
    this.jointNames = jointNames;
    this.virtual = virtual;
    robot.joints().values().forEach(joint -> above.put(joint.child(), joint));
    List<Xml> entries = root.children("group");
    for (Xml entry : entries) {
      Optional<String> name = SrdfReader.needed(entry, "name");
      if (name.isPresent() && declared.put(name.get(), new Group()) != null) {
        entry.warn("the name is used twice, and the two groups are joined");
      }
    }
    if (declared.size() > MAX_GROUPS) {
      throw root.error("too many groups; the limit is " + MAX_GROUPS);
    }
    entries.forEach(entry -> read(entry, declared.getOrDefault(entry.raw("name"), new Group())));
    declared.keySet().forEach(this::resolve);
  }

  private void read(Xml entry, Group group) {
    for (Xml joint : entry.children("joint")) {
      SrdfReader.known(joint, "name", "joint", jointNames).ifPresent(group.joints::add);
    }
    for (Xml link : entry.children("link")) {
      SrdfReader.known(link, "name", "link", robot.links().keySet())
          .ifPresent(name -> addJointAbove(name, group));
    }
    entry.children("chain").forEach(chain -> addChain(chain, group));
    for (Xml subgroup : entry.children("group")) {
      Optional<String> name = SrdfReader.needed(subgroup, "name");
      if (name.isPresent() && !declared.containsKey(name.get())) {
        group.fail(subgroup, "there is no subgroup " + Numbers.quoted(name.get()));
      }
      name.ifPresent(group.subgroups::add);
    }
  }

  private void addJointAbove(String link, Group group) {
    Optional.ofNullable(above.get(link))
        .map(Joint::name)
        .or(() -> virtual.map(Srdf.VirtualJoint::name))
        .ifPresent(group.joints::add);
  }

  private void addChain(Xml chain, Group group) {
    List<String> fromBase = upwards(chain, "base_link", group);
    List<String> fromTip = upwards(chain, "tip_link", group);
    if (fromBase.isEmpty() || fromTip.isEmpty()) {
      return;
    }
    group.tips.add(fromTip.get(0));
    Set<String> common = new HashSet<>(fromBase);
    common.retainAll(new HashSet<>(fromTip));
    Stream.concat(fromBase.stream(), fromTip.stream())
        .filter(link -> !common.contains(link))
        .forEach(link -> addJointAbove(link, group));
    // If the tip is not below the base, MoveIt also takes the joint above the fork.
    if (fromBase.size() > common.size()) {
      addJointAbove(fromBase.get(fromBase.size() - common.size()), group);
    }
  }

  /** The links from one end of a chain to the root; none if there is no such end. */
  private List<String> upwards(Xml chain, String attribute, Group group) {
    String end = chain.textIfAny(attribute).orElse("");
    if (!robot.links().containsKey(end)) {
      group.fail(
          chain,
          end.isEmpty() ? chain.needs(attribute) : "there is no link " + Numbers.quoted(end));
      return List.of();
    }
    List<String> links = new ArrayList<>(List.of(end));
    for (Joint joint = above.get(end); joint != null; joint = above.get(joint.parent())) {
      links.add(joint.parent());
    }
    return links;
  }

  private void resolve(String name) {
    Set<Group> reached = new LinkedHashSet<>();
    reach(name, reached);
    Set<String> members = new HashSet<>();
    for (Group group : reached) {
      members.addAll(group.joints);
      group.fault.ifPresent(fault -> faults.putIfAbsent(name, fault));
    }
    List<String> ends = reached.stream().flatMap(group -> group.tips.stream()).toList();
    if (ends.size() == 1) {
      tips.put(name, ends.get(0));
    }
    joints.put(
        name,
        robot.joints().values().stream()
            .filter(joint -> joint.isActive() && members.contains(joint.name()))
            .toList());
    virtual
        .filter(joint -> joint.kind() != Srdf.VirtualJoint.Kind.FIXED)
        .filter(joint -> members.contains(joint.name()))
        .ifPresent(any -> mobile.add(name));
  }

  private void reach(String name, Set<Group> reached) {
    Group group = declared.get(name);
    if (group != null && reached.add(group)) {
      group.subgroups.forEach(other -> reach(other, reached));
    }
  }
}
