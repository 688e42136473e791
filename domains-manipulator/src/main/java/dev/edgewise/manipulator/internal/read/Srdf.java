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

  public static Srdf none() {
    return new Srdf(Map.of(), Map.of(), Set.of());
  }

  /** Tells {@code warn} of links that the robot lacks. */
  public static Srdf read(InputFile file, Robot robot, Consumer<String> warn) {
    Xml root = Xml.readRobot(file);
    Map<String, List<Joint>> groups = new LinkedHashMap<>();
    for (Xml group : root.children("group")) {
      Set<String> members = new HashSet<>();
      addMembers(group, root, robot, members, new HashSet<>());
      groups.put(
          group.text("name"),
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
      Xml group, Xml root, Robot robot, Set<String> members, Set<String> seen) {
    if (!seen.add(group.text("name"))) {
      return;
    }
    for (Xml item : group.children()) {
      switch (item.tag()) {
        case "joint" -> members.add(item.text("name"));
        case "link" -> robot.above(item.text("name")).ifPresent(joint -> members.add(joint.name()));
        case "chain" -> {
          List<Joint> toTip = robot.chainTo(link(item, "tip_link", robot));
          List<Joint> toBase = robot.chainTo(link(item, "base_link", robot));
          if (!toTip.containsAll(toBase)) {
            throw item.error("the tip of its chain is not below the base");
          }
          toTip.subList(toBase.size(), toTip.size()).forEach(joint -> members.add(joint.name()));
        }
        case "group" ->
            root.children("group").stream()
                .filter(other -> other.text("name").equals(item.text("name")))
                .forEach(other -> addMembers(other, root, robot, members, seen));
        default -> {}
      }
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
