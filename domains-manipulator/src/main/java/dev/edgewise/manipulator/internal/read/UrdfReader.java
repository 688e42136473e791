package dev.edgewise.manipulator.internal.read;

import static java.util.Objects.requireNonNull;

import dev.edgewise.formats.internal.Numbers;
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
  private static final List<String> VERSIONS = List.of("1.0", "1.1", "1.2");

  private final XmlFile file;
  private final Xml robot;
  private final MeshFiles meshes;
  private int shapes;

  private UrdfReader(InputFile urdf, List<Path> packagePath) {
    file = XmlFile.ofRobot(urdf);
    robot = file.root();
    meshes = new MeshFiles(new MeshFinder(file, packagePath), file::warn);
  }

  public static Robot read(InputFile file, List<Path> packagePath) {
    return new UrdfReader(file, packagePath).read();
  }

  private Robot read() {
    robot.harmless(
        "name", "path", "material", "transmission", "gazebo", "sensor", "ros2_control", "mujoco");
    robot
        .textIfAny("version")
        .filter(version -> !VERSIONS.contains(version))
        .ifPresent(version -> robot.warn("the version " + Numbers.quoted(version) + " is unknown"));
    Map<String, Xml> links = byName("link");
    Map<String, Joint> joints = new LinkedHashMap<>();
    Set<String> roots = new LinkedHashSet<>(links.keySet());
    for (Xml element : byName("joint").values()) {
      Joint joint = UrdfJoint.read(element);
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
    Mimics.resolve(ordered, robot);
    String root = roots.iterator().next();
    Map<String, List<Part>> parts = new LinkedHashMap<>();
    Stream.concat(Stream.of(root), ordered.values().stream().map(Joint::child))
        .forEach(link -> parts.put(link, parts(requireNonNull(links.get(link)))));
    warnOfUncheckedLinks(links);
    return new Robot(root, ordered, parts, file.finish());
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

  private static void addBelow(String link, Map<String, Joint> joints, Map<String, Joint> ordered) {
    for (Joint joint : joints.values()) {
      if (joint.parent().equals(link)) {
        ordered.put(joint.name(), joint);
        addBelow(joint.child(), joints, ordered);
      }
    }
  }

  private void warnOfUncheckedLinks(Map<String, Xml> links) {
    List<String> unchecked =
        links.values().stream()
            .filter(link -> link.child("collision").isEmpty() && link.child("visual").isPresent())
            .map(link -> link.text("name"))
            .toList();
    if (!unchecked.isEmpty()) {
      robot.warn(
          "links with a visual shape but no collision shape are not checked: "
              + Xml.listed(unchecked));
    }
  }

  private List<Part> parts(Xml link) {
    link.harmless("type", "visual", "inertial", "contact", "gravity");
    return link.children("collision").stream().flatMap(this::partsOfShape).toList();
  }

  private Stream<Part> partsOfShape(Xml collision) {
    collision.harmless("name", "material", "verbose", "surface", "contact_coefficients");
    List<Xml> geometry = collision.required("geometry").children();
    if (geometry.size() != 1 || ++shapes > MAX_SHAPES) {
      throw collision.error("a <geometry> holds one shape, and a robot at most " + MAX_SHAPES);
    }
    Xml shape = geometry.get(0);
    double[] pose = UrdfJoint.origin(collision);
    return shape.tag().equals("capsule")
        ? capsule(size(shape, "radius"), size(shape, "length"), pose)
        : Stream.of(new Part(solid(shape), pose));
  }

  private Solid solid(Xml shape) {
    return switch (shape.tag()) {
      case "sphere" -> Primitive.sphere(size(shape, "radius"));
      case "cylinder" -> Primitive.cylinder(size(shape, "radius"), size(shape, "length"));
      case "box" -> {
        double[] size = sizes(shape, "size", 3);
        yield Primitive.box(size[0], size[1], size[2]);
      }
      case "mesh" -> meshes.load(shape);
      default ->
          throw shape.error(
              "<" + shape.tag() + "> is not supported; use sphere, box, cylinder, capsule or mesh");
    };
  }

  /** The length is the cylinder's, between the centres of the two caps. */
  private static Stream<Part> capsule(double radius, double length, double[] pose) {
    Stream<Part> caps =
        Stream.of(-length / 2, length / 2)
            .map(z -> Pose.ofRollPitchYaw(new double[] {0, 0, z}, new double[3]))
            .map(shift -> new Part(Primitive.sphere(radius), Pose.times(pose, shift)));
    return Stream.concat(Stream.of(new Part(Primitive.cylinder(radius, length), pose)), caps);
  }

  private static double size(Xml shape, String attribute) {
    return sizes(shape, attribute, 1)[0];
  }

  private static double[] sizes(Xml shape, String attribute, int count) {
    double[] sizes = shape.numbers(attribute, count);
    if (Arrays.stream(sizes).anyMatch(size -> size < 0)) {
      throw shape.error("the " + attribute + " of <" + shape.tag() + "> is negative");
    }
    return sizes;
  }
}
