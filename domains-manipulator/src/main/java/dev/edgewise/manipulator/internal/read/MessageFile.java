package dev.edgewise.manipulator.internal.read;

import dev.edgewise.formats.internal.Node;
import dev.edgewise.formats.internal.Numbers;
import dev.edgewise.formats.internal.YamlFile;
import dev.edgewise.spi.io.InputFile;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * ROS messages in a YAML file. It notes which keys a reader has asked for, so that {@link #finish}
 * can speak of all the others.
 */
final class MessageFile {
  private static final int MAX_MESSAGES = 1000;

  private final List<Node> documents;

  /** The keys asked for, in each map that a reader has entered. Nodes are equal by identity. */
  private final Map<Node, Set<String>> asked = new LinkedHashMap<>();

  private final WarningList warnings = new WarningList();

  MessageFile(InputFile file) {
    documents = YamlFile.readAll(file);
    if (documents.size() > MAX_MESSAGES) {
      throw documents.get(MAX_MESSAGES).error("too many messages; the limit is " + MAX_MESSAGES);
    }
  }

  /** All of them, as {@code ros2 topic echo} writes one after the other. */
  List<Field> messages() {
    return documents.stream().map(node -> new Field(this, "the message", node)).toList();
  }

  /** The message of a file that must hold no other. */
  Field onlyMessage() {
    if (documents.size() > 1) {
      throw documents.get(1).error("a second message begins here; keep the one that you mean");
    }
    return messages().get(0);
  }

  /** Refuses a key that looks misspelt, and gives the warnings, of other unknown keys too. */
  List<String> finish() {
    for (Node map : asked.keySet()) {
      refuseSlips(map);
      for (String key : unknownKeys(map)) {
        warn(map.at(key), "the key " + Numbers.quoted(key) + " is unknown, and is ignored");
      }
    }
    return warnings.toList();
  }

  /** For a map of which every known key has been asked for. */
  void refuseSlips(Node map) {
    unknownKeys(map).forEach(key -> refuseSlip(map, key));
  }

  void noteAsked(Node map, String key) {
    if (map.isMap()) {
      asked.computeIfAbsent(map, any -> new HashSet<>()).add(key);
    }
  }

  void warn(Node node, String message) {
    warnings.add(node.where(), message);
  }

  private List<String> unknownKeys(Node map) {
    return map.keys().stream().filter(key -> !known(map).contains(key)).toList();
  }

  private Set<String> known(Node map) {
    return asked.getOrDefault(map, Set.of());
  }

  private void refuseSlip(Node map, String key) {
    Node value = map.at(key);
    if (value.isEmpty() && Numbers.parse(key).isPresent()) {
      throw value.error(
          "the stray number %s looks like the rest of a decimal comma; between braces, write a point"
              .formatted(Numbers.quoted(key)));
    }
    for (String meant : known(map).stream().sorted().toList()) {
      if (!map.has(meant) && !value.isEmpty() && isSlip(key, meant)) {
        throw value.error(
            "there is no key %s; did you mean '%s'?".formatted(Numbers.quoted(key), meant));
      }
    }
  }

  /** Whether the two differ only in one place, by two letters at most, or in their separators. */
  private static boolean isSlip(String typed, String meant) {
    String a = typed.replaceAll("[-_ ]", "");
    String b = meant.replace("_", "");
    int shorter = Math.min(a.length(), b.length());
    int head = 0;
    while (head < shorter && a.charAt(head) == b.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && a.charAt(a.length() - 1 - tail) == b.charAt(b.length() - 1 - tail)) {
      tail++;
    }
    return head + tail >= 3 && Math.max(a.length(), b.length()) - head - tail <= 2;
  }
}
