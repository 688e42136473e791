package dev.edgewise.manipulator.internal.read;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.formats.internal.Node;
import dev.edgewise.formats.internal.Numbers;
import dev.edgewise.manipulator.Pose3d;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A value in a {@link MessageFile}. One that is missing is empty, like a message's default. */
final class Field {
  private final MessageFile file;
  private final String name;
  private final Node node;

  Field(MessageFile file, String name, Node node) {
    this.file = file;
    this.name = name;
    this.node = node;
  }

  /** The value of a key, given in lower case. The key is known from now on. */
  Field at(String key) {
    if (!node.isMap() && !node.isEmpty()) {
      throw error(name + " must be a map, with keys such as '" + key + "'");
    }
    file.noteAsked(node, key);
    return new Field(file, key, node.at(key));
  }

  /** As {@link #at}, for a value whose default nobody would mean. */
  Field required(String key) {
    if (at(key).isEmpty()) {
      throw error("'%s' is missing from %s".formatted(key, name));
    }
    return at(key);
  }

  /** Declares keys that cannot change the answer, whatever they hold. */
  void harmless(String... keys) {
    Arrays.stream(keys).forEach(this::at);
  }

  /** Refuses a key by its name, unless it is empty. */
  void refuse(String key) {
    if (!at(key).isEmpty()) {
      throw at(key).error(key + " is not supported");
    }
  }

  /** Refuses a misspelt key now, before its lack earns a worse message. Call it last. */
  void refuseSlips() {
    file.refuseSlips(node);
  }

  boolean has(String key) {
    return node.has(key);
  }

  boolean isEmpty() {
    return node.isEmpty();
  }

  boolean isMap() {
    return node.isMap();
  }

  List<Field> items() {
    if (!node.isEmpty() && (node.isMap() || !node.text().isEmpty())) {
      throw error(name + " must be a list");
    }
    for (Node item : node.items()) {
      if (item.text().equals("...")) {
        throw item.error(name + " is cut short; save it with 'ros2 topic echo --full-length'");
      }
    }
    String each = "an entry of " + name;
    return node.items().stream().map(item -> new Field(file, each, item)).toList();
  }

  String text() {
    if (node.text().isEmpty() && !node.isEmpty()) {
      throw error(name + " must be one value, and not a list or a map");
    }
    return node.isEmpty() ? "" : node.text();
  }

  List<String> texts() {
    return items().stream().map(Field::text).toList();
  }

  boolean isTrue() {
    return switch (text().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on", "1" -> true;
      case "false", "no", "off", "0", "" -> false;
      default -> throw error(name + " must be true or false, but is " + Numbers.quoted(text()));
    };
  }

  double number() {
    return node.number(name);
  }

  double numberOr(double missing) {
    return isEmpty() ? missing : number();
  }

  /**
   * A list of numbers, or a map with one letter of {@code keys} for each. What a map leaves out is
   * 0, as in ROS.
   */
  double[] numbers(String keys) {
    if (!node.isMap() && !node.isEmpty()) {
      return node.numbers(name, keys);
    }
    return keys.chars().mapToDouble(key -> at(Character.toString(key)).numberOr(0)).toArray();
  }

  /** The frame that this message's header names, less ROS 1's slash; empty if it names none. */
  String frame() {
    at("header").harmless("stamp", "seq");
    return at("header").at("frame_id").text().replaceFirst("^/", "");
  }

  /** This value as a geometry_msgs/Point. A coordinate that is left out is 0, with a warning. */
  double[] point() {
    double[] point = numbers("xyz");
    if (lacksAny("xyz")) {
      warn(name + " does not give all of x, y and z, so the rest is taken as 0");
    }
    return point;
  }

  /** This value as a geometry_msgs/Pose. */
  Pose3d pose() {
    return pose(at("position").point(), at("orientation").quaternion());
  }

  /** This value as a geometry_msgs/Transform. */
  Pose3d transform() {
    return pose(at("translation").point(), at("rotation").quaternion());
  }

  void warn(String message) {
    file.warn(node, message);
  }

  /** The file and the line, for a message that can only be worded later. */
  String where() {
    return node.where();
  }

  InvalidInputException error(String message) {
    return node.error(message);
  }

  /** As in MoveIt, a quaternion of zeros is one that was never set. */
  static Pose3d pose(double[] at, double[] turn) {
    double w = Arrays.stream(turn).allMatch(value -> Math.abs(value) < 1e-9) ? 1 : turn[3];
    return new Pose3d(at[0], at[1], at[2], turn[0], turn[1], turn[2], w);
  }

  /** Many files give only w, so a part that is left out matters only if it is missed. */
  double[] quaternion() {
    double[] turn = numbers("xyzw");
    double square = Arrays.stream(turn).map(value -> value * value).sum();
    if (!isEmpty() && lacksAny("xyzw") && Math.abs(square - 1) > 1e-6) {
      warn(name + " does not give all of x, y, z and w, so the rest is taken as 0");
    }
    return turn;
  }

  private boolean lacksAny(String keys) {
    return isEmpty()
        || (isMap() && keys.chars().anyMatch(key -> at(Character.toString(key)).isEmpty()));
  }
}
