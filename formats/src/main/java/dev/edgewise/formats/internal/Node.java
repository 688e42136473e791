package dev.edgewise.formats.internal;

import dev.edgewise.api.InvalidInputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A value of a YAML or JSON file: a text, a list or a map. Keys have no letter case. It changes
 * only while its file is read.
 */
public final class Node {
  static final int MAX_LENGTH = 8 << 20;
  private static final int MAX_DEPTH = 50;
  private static final int MAX_VALUES = 500_000;

  private final String file;
  private final int line;
  private final String text;
  private List<Node> items = List.of();
  private Map<String, Node> fields = Map.of();

  /** With all that it holds, and an alias as often as it is used. */
  private int size = 1;

  Node(String file, int line, String text) {
    this.file = file;
    this.line = line;
    this.text = text;
  }

  /** An empty node if the key, given in lower case, is missing. */
  public Node at(String key) {
    return fields.getOrDefault(key, new Node(file, line, ""));
  }

  /** Refuses a key that is missing or has no value. */
  public Node required(String key) {
    if (at(key).isEmpty()) {
      throw error("'" + key + "' is missing");
    }
    return at(key);
  }

  public boolean has(String key) {
    return fields.containsKey(key);
  }

  public boolean isEmpty() {
    return (text.isEmpty() || text.equals("null") || text.equals("~"))
        && items.isEmpty()
        && fields.isEmpty();
  }

  public List<Node> items() {
    if (items.isEmpty() && !isEmpty()) {
      throw error("expected a list");
    }
    return Collections.unmodifiableList(items);
  }

  public String text() {
    return text;
  }

  public boolean isTrue() {
    return text.equalsIgnoreCase("true") || text.equals("1");
  }

  public double number(String what) {
    return Numbers.parse(text)
        .orElseThrow(() -> error(what + " must be a number, but is " + Numbers.quoted(text)));
  }

  /** The number under a key that must be there, and must lie in a range. */
  public double number(String key, double min, double max) {
    double value = required(key).number(key);
    if (value < min || value > max) {
      throw at(key)
          .error(
              "%s must be from %s to %s, but is %s"
                  .formatted(key, Numbers.plain(min), Numbers.plain(max), at(key).text));
    }
    return value;
  }

  /** A list of numbers, or a map with one letter of {@code keys} for each. */
  public double[] numbers(String what, String keys) {
    Stream<Node> values =
        fields.isEmpty()
            ? items.stream()
            : keys.chars().mapToObj(key -> at(Character.toString(key)));
    return Numbers.parse(values.map(Node::text).toList(), keys.length())
        .orElseThrow(() -> error(what + " must be " + keys.length() + " numbers"));
  }

  /** Refuses something that would change the answer. */
  public void refuse(String key) {
    if (!at(key).isEmpty()) {
      throw at(key).error(key + " is not supported");
    }
  }

  public InvalidInputException error(String message) {
    return new InvalidInputException(where() + ": " + message);
  }

  /** The file and the line, for a message. */
  public String where() {
    return file + " line " + line;
  }

  /** A map's keys in lower case, in the order of the alphabet. */
  public List<String> keys() {
    return fields.keySet().stream().sorted().toList();
  }

  public boolean isMap() {
    return !fields.isEmpty();
  }

  void add(Node item) {
    if (items.isEmpty()) {
      items = new ArrayList<>(4);
    }
    items.add(item);
    size += item.size;
    requireRoom(size, 0);
  }

  void put(String key, Node value) {
    if (fields.isEmpty()) {
      fields = new HashMap<>(4);
    }
    if (fields.put(key.toLowerCase(Locale.ROOT), value) != null || key.equals("<<")) {
      throw value.error(
          "the key " + Numbers.quoted(key) + " is repeated or merges, which is not supported");
    }
    size += value.size;
    requireRoom(size, 0);
  }

  /** Refuses a file that has come to so many values, or to this depth. */
  void requireRoom(int values, int depth) {
    if (depth > MAX_DEPTH) {
      throw error("it is nested too deeply; the limit is " + MAX_DEPTH);
    }
    if (values > MAX_VALUES) {
      throw error("it is too large, aliases expanded; the limit is " + MAX_VALUES + " values");
    }
  }
}
