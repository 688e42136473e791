package dev.edgewise.manipulator.internal.read;

import dev.edgewise.manipulator.internal.model.Joint;
import dev.edgewise.manipulator.internal.model.Robot;
import dev.edgewise.spi.io.InputFile;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * What an SRDF says of a robot.
 *
 * @param groups each group's degrees of freedom, from the root outwards
 * @param states each group's named poses; a name may stand in several
 * @param allowed the pairs of links that are never tested
 */
public record Srdf(
    Map<String, List<Joint>> groups,
    Map<String, Map<String, Map<String, Double>>> states,
    Set<Set<String>> allowed) {

  private static final int MAX_GROUPS = 200;

  public static Srdf none() {
    return new Srdf(Map.of(), Map.of(), Set.of());
  }

  /** Tells {@code warn} of links that the robot lacks. */
  public static Srdf read(InputFile file, Robot robot, Consumer<String> warn) {
    Xml root = Xml.readRobot(file);
    Map<String, List<Joint>> groups = new LinkedHashMap<>();
    Map<String, Group> declared = new LinkedHashMap<>();
    for (Xml group : root.children("group")) {
      declared.computeIfAbsent(group.text("name"), any -> new Group()).add(group, robot);
      if (declared.size() > MAX_GROUPS) {
        throw root.error("too many groups; the limit is " + MAX_GROUPS);
      }
    }
    for (String name : declared.keySet()) {
      Set<String> members = new HashSet<>();
      addMembers(name, declared, members, new HashSet<>());
      groups.put(
          name,
          robot.joints().values().stream()
              .filter(joint -> joint.isActive() && members.contains(joint.name()))
              .toList());
    }
    Map<String, Map<String, Map<String, Double>>> states = new LinkedHashMap<>();
    for (Xml state : root.children("group_state")) {
      Map<String, Double> values = new HashMap<>();
      state.children("joint").stream()
          .filter(joint -> robot.joints().containsKey(joint.text("name")))
          .forEach(joint -> values.put(joint.text("name"), joint.numbers("value", 1)[0]));
      states
          .computeIfAbsent(state.text("group"), any -> new LinkedHashMap<>())
          .put(state.text("name"), values);
    }
    Set<Set<String>> allowed = new HashSet<>();
    root.children("disable_collisions")
        .forEach(pair -> allowed.add(Set.copyOf(List.of(pair.text("link1"), pair.text("link2")))));
    if (root.child("disable_default_collisions").isPresent()) {
      throw root.error(
          "<disable_default_collisions> is not supported; list the pairs in <disable_collisions>");
    }
    List<String> unknown =
        allowed.stream()
            .flatMap(Set::stream)
            .filter(link -> !robot.links().containsKey(link))
            .distinct()
            .sorted()
            .toList();
    if (!unknown.isEmpty()) {
      warn.accept(
          file
              + ": disable_collisions names links that the robot lacks: "
              + String.join(", ", unknown));
    }
    return new Srdf(groups, states, allowed);
  }

  private static void addMembers(
      String name, Map<String, Group> declared, Set<String> members, Set<String> seen) {
    Group group = declared.get(name);
    if (group != null && seen.add(name)) {
      members.addAll(group.joints);
      group.subgroups.forEach(other -> addMembers(other, declared, members, seen));
    }
  }

  /** What a group names itself. */
  private static final class Group {
    final Set<String> joints = new HashSet<>();
    final Set<String> subgroups = new HashSet<>();

    void add(Xml group, Robot robot) {
      for (Xml item : group.children()) {
        switch (item.tag()) {
          case "joint" -> joints.add(item.text("name"));
          case "link" ->
              robot.above(item.text("name")).ifPresent(joint -> joints.add(joint.name()));
          case "chain" -> addChain(item, robot);
          case "group" -> subgroups.add(item.text("name"));
          default -> {}
        }
      }
      joints.retainAll(robot.joints().keySet());
    }

    private void addChain(Xml chain, Robot robot) {
      List<Joint> toTip = robot.chainTo(link(chain, "tip_link", robot));
      List<Joint> toBase = robot.chainTo(link(chain, "base_link", robot));
      if (toTip.size() < toBase.size() || !toTip.subList(0, toBase.size()).equals(toBase)) {
        throw chain.error("the tip of its chain is not below the base");
      }
      toTip.subList(toBase.size(), toTip.size()).forEach(joint -> joints.add(joint.name()));
    }
  }

  private static String link(Xml chain, String attribute, Robot robot) {
    String name = chain.text(attribute);
    if (!robot.links().containsKey(name)) {
      throw chain.error("there is no link '" + name + "'");
    }
    return name;
  }
}
