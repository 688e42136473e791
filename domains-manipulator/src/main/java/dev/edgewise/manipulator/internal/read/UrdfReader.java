package dev.edgewise.manipulator.internal.read;

import static java.util.Objects.requireNonNull;

import dev.edgewise.manipulator.internal.geometry.Pose;
import dev.edgewise.manipulator.internal.geometry.Primitive;
import dev.edgewise.manipulator.internal.geometry.Solid;
import dev.edgewise.manipulator.internal.model.Joint;
import dev.edgewise.manipulator.internal.model.Part;
import dev.edgewise.manipulator.internal.model.Robot;
import dev.edgewise.spi.io.InputFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the links, joints and collision shapes of a URDF. */
public final class UrdfReader {
  private static final int MAX_LINKS = 500;
  private static final int MAX_SHAPES = 10_000;
  private static final double MAX_RANGE = 1e4;

  private final Xml robot;
  private final MeshFiles meshes;
  private int shapes;

  private UrdfReader(InputFile file, List<Path> packagePath) {
    robot = Xml.readRobot(file);
    meshes = new MeshFiles(file, packagePath);
  }

  public static Robot read(InputFile file, List<Path> packagePath) {
    return new UrdfReader(file, packagePath).read();
  }

  private Robot read() {
    Map<String, Xml> links = byName("link");
    Map<String, Joint> joints = new LinkedHashMap<>();
    Set<String> roots = new LinkedHashSet<>(links.keySet());
    for (Xml element : byName("joint").values()) {
      Joint joint = joint(element);
      for (String link : List.of(joint.parent(), joint.child())) {
        if (!links.containsKey(link)) {
          throw element.error("there is no link '" + link + "'");
        }
      }
      if (!roots.remove(joint.child())) {
        throw element.error(
            "the link '" + joint.child() + "' has two parents, so the robot has a cycle");
      }
      joints.put(joint.name(), joint);
    }
    if (roots.size() > 1 || links.isEmpty()) {
      throw robot.error("a robot has one root link, but this has " + roots);
    }
    Map<String, Joint> ordered = new LinkedHashMap<>();
    roots.forEach(root -> addBelow(root, joints, ordered));
    if (ordered.size() < joints.size()) {
      joints.keySet().removeAll(ordered.keySet());
      throw robot.error("the joints " + joints.keySet() + " form a cycle, or hang from one");
    }
    String root = roots.iterator().next();
    Map<String, List<Part>> parts = new LinkedHashMap<>();
    Stream.concat(Stream.of(root), ordered.values().stream().map(Joint::child))
        .forEach(
            link ->
                parts.put(
                    link,
                    requireNonNull(links.get(link)).children("collision").stream()
                        .map(this::part)
                        .toList()));
    return new Robot(root, ordered, parts);
  }

  private Map<String, Xml> byName(String tag) {
    Map<String, Xml> elements = new LinkedHashMap<>();
    for (Xml element : robot.children(tag)) {
      if (elements.put(element.text("name"), element) != null) {
        throw element.error("the name is used twice");
      }
    }
    if (elements.size() > MAX_LINKS) {
      throw robot.error("too many <" + tag + "> elements; the limit is " + MAX_LINKS);
    }
    return elements;
  }

  private void addBelow(String link, Map<String, Joint> joints, Map<String, Joint> ordered) {
    for (Joint joint : joints.values()) {
      if (joint.parent().equals(link)) {
        ordered.put(joint.name(), followingItsTrueLeader(joint, joints));
        addBelow(joint.child(), joints, ordered);
      }
    }
  }

  /** A mimic of a mimic follows that one's leader. */
  private Joint followingItsTrueLeader(Joint joint, Map<String, Joint> joints) {
    Joint.Mimic rule = joint.mimic();
    for (int hops = 0; rule != null; hops++) {
      Joint leader = joints.get(rule.leader());
      if (leader == null || hops > joints.size()) {
        throw robot.error(
            "joint '"
                + joint.name()
                + "': it mimics '"
                + rule.leader()
                + "', which is "
                + (leader == null ? "no joint" : "in a cycle"));
      }
      Joint.Mimic next = leader.mimic();
      if (next == null) {
        break;
      }
      rule =
          new Joint.Mimic(
              next.leader(),
              rule.multiplier() * next.multiplier(),
              rule.multiplier() * next.offset() + rule.offset());
    }
    return new Joint(
        joint.name(),
        joint.kind(),
        joint.parent(),
        joint.child(),
        joint.placement(),
        joint.lower(),
        joint.upper(),
        rule);
  }

  private static Joint joint(Xml element) {
    String type = element.text("type");
    Joint.Kind kind =
        Arrays.stream(Joint.Kind.values())
            .filter(one -> one.name().equalsIgnoreCase(type))
            .findFirst()
            .orElseThrow(
                () ->
                    element.error(
                        "the type '"
                            + type
                            + "' is not supported; use revolute, continuous, prismatic or fixed"));
    boolean moves = kind != Joint.Kind.FIXED;
    double[] axis =
        element
            .child("axis")
            .filter(any -> moves)
            .map(one -> one.numbersOr("xyz", 1, 0, 0))
            .orElse(new double[] {1, 0, 0});
    double length = Pose.length(axis[0], axis[1], axis[2]);
    if (length == 0) {
      throw element.error("its axis is zero");
    }
    double lower = moves ? Double.NEGATIVE_INFINITY : 0;
    double upper = -lower;
    if (kind == Joint.Kind.REVOLUTE || kind == Joint.Kind.PRISMATIC) {
      lower = Math.max(-MAX_RANGE, element.required("limit").numbersOr("lower", 0)[0]);
      upper = Math.min(MAX_RANGE, element.required("limit").numbersOr("upper", 0)[0]);
      if (lower > upper) {
        throw element.error("its lower limit is above its upper one");
      }
    }
    return new Joint(
        element.text("name"),
        kind,
        element.required("parent").text("link"),
        element.required("child").text("link"),
        new Joint.Placement(
            origin(element), Arrays.stream(axis).map(value -> value / length).toArray()),
        lower,
        upper,
        element
            .child("mimic")
            .filter(any -> moves)
            .map(
                one ->
                    new Joint.Mimic(
                        one.text("joint"),
                        one.numbersOr("multiplier", 1)[0],
                        one.numbersOr("offset", 0)[0]))
            .orElse(null));
  }

  private Part part(Xml collision) {
    List<Xml> geometry = collision.required("geometry").children();
    if (geometry.size() != 1 || ++shapes > MAX_SHAPES) {
      throw collision.error("a <geometry> holds one shape, and a robot at most " + MAX_SHAPES);
    }
    Xml shape = geometry.get(0);
    Solid solid =
        switch (shape.tag()) {
          case "sphere" -> Primitive.sphere(sizes(shape, "radius", 1)[0]);
          case "cylinder" ->
              Primitive.cylinder(sizes(shape, "radius", 1)[0], sizes(shape, "length", 1)[0]);
          case "box" -> {
            double[] size = sizes(shape, "size", 3);
            yield Primitive.box(size[0], size[1], size[2]);
          }
          case "mesh" -> meshes.load(shape);
          default ->
              throw shape.error(
                  "<" + shape.tag() + "> is not supported; use sphere, box, cylinder or mesh");
        };
    return new Part(solid, origin(collision));
  }

  private static double[] sizes(Xml shape, String attribute, int count) {
    double[] sizes = shape.numbers(attribute, count);
    if (Arrays.stream(sizes).anyMatch(size -> size < 0)) {
      throw shape.error("the " + attribute + " of <" + shape.tag() + "> is negative");
    }
    return sizes;
  }

  private static double[] origin(Xml element) {
    return element
        .child("origin")
        .map(
            origin ->
                Pose.ofRollPitchYaw(
                    origin.numbersOr("xyz", 0, 0, 0), origin.numbersOr("rpy", 0, 0, 0)))
        .orElseGet(Pose::identity);
  }
}
