package dev.edgewise.manipulator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewise.api.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Renames or drops each key of a YAML text in block style, in turn, and judges the outcome. */
final class KeyChanges {
  private static final Pattern KEY = Pattern.compile("( *(?:- )?)(\\w+):.*");

  /**
   * What a reader made of a text.
   *
   * @param meaning equal for two texts that give the same answers
   * @param warnings what it said
   */
  record Reading(Object meaning, List<String> warnings) {}

  private KeyChanges() {}

  /**
   * The changes that alter the meaning with no refusal and no new warning, each as {@code drop
   * parent.key} or {@code rename parent.key}.
   */
  static Set<String> unnoticed(String yaml, Function<String, Reading> reader) {
    Reading original = reader.apply(yaml);
    List<String> lines = yaml.lines().toList();
    Set<String> unnoticed = new TreeSet<>();
    for (int at = 0; at < lines.size(); at++) {
      Matcher line = KEY.matcher(lines.get(at));
      if (line.matches()) {
        String key = line.group(2);
        String path = parent(lines, at) + key;
        for (String name : List.of(key + "s", key.substring(0, key.length() - 1) + "q", "other")) {
          List<String> renamed = new ArrayList<>(lines);
          renamed.set(at, lines.get(at).replaceFirst(key, name));
          if (isUnnoticed(original, renamed, reader)) {
            unnoticed.add("rename " + path);
          }
        }
        if (isUnnoticed(original, without(lines, at), reader)) {
          unnoticed.add("drop " + path);
        }
      }
    }
    return unnoticed;
  }

  private static boolean isUnnoticed(
      Reading original, List<String> lines, Function<String, Reading> reader) {
    try {
      Reading changed = reader.apply(String.join("\n", lines));
      return !changed.meaning().equals(original.meaning())
          && changed.warnings().size() <= original.warnings().size();
    } catch (InvalidInputException refusal) {
      assertThat(refusal).as("the change keeps the syntax").hasMessageNotContaining("not YAML");
      return false;
    }
  }

  /** Without a key and all that is below it. The dash of a list's entry stays. */
  private static List<String> without(List<String> lines, int at) {
    int end = at + 1;
    while (end < lines.size() && depth(lines.get(end)) > depth(lines.get(at))) {
      end++;
    }
    List<String> rest = new ArrayList<>(lines.subList(0, at));
    rest.add(lines.get(at).substring(0, depth(lines.get(at))));
    rest.addAll(lines.subList(end, lines.size()));
    return rest;
  }

  private static String parent(List<String> lines, int at) {
    for (int above = at - 1; above >= 0; above--) {
      Matcher line = KEY.matcher(lines.get(above));
      if (line.matches() && depth(line.group()) < depth(lines.get(at))) {
        return line.group(2) + ".";
      }
    }
    return "";
  }

  private static int depth(String line) {
    return line.length() - line.replaceFirst("^ *(- )?", "").length();
  }
}
