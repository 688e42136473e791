package dev.edgewise.manipulator.internal.read;

import dev.edgewise.formats.internal.Numbers;
import dev.edgewise.manipulator.internal.geometry.Pose;
import dev.edgewise.spi.io.InputFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads the scene of a COLLADA file: each geometry where its nodes put it, in metres. As in MoveIt,
 * the up axis turns nothing.
 */
final class ColladaFile {
  private static final int MAX_LENGTH = 16 << 20;
  private static final int MAX_NUMBERS = 3_000_000;
  private static final int MAX_DEPTH = 100;
  private static final int MAX_VISITS = 1_000_000;

  private final Xml root;
  private final Triangles triangles;
  private final Map<String, Xml> nodes;
  private final Map<String, Xml> geometries;
  private final Map<Xml, List<List<double[]>>> faces = new HashMap<>();
  private int visits;

  private ColladaFile(InputFile file, Triangles triangles) {
    this.root = new XmlFile(file, file.readText(MAX_LENGTH), "COLLADA").root();
    this.triangles = triangles;
    this.nodes = byId(root.descendants("node"));
    this.geometries = byId(root.descendants("geometry"));
  }

  static void read(InputFile file, Triangles triangles) {
    new ColladaFile(file, triangles).readScene();
  }

  static Map<String, Xml> byId(List<Xml> elements) {
    Map<String, Xml> found = new HashMap<>();
    elements.forEach(element -> found.putIfAbsent("#" + element.raw("id"), element));
    return found;
  }

  /** The element that an attribute points to, within the file. */
  static Xml target(Xml from, String attribute, Map<String, Xml> ids) {
    String url = from.text(attribute);
    Xml target = ids.get(url.startsWith("#") ? url : "#" + url);
    if (target == null) {
      throw from.error(
          "<" + from.tag() + "> points to " + Numbers.quoted(url) + ", which is not in the file");
    }
    return target;
  }

  /** The numbers between an element's tags. */
  static double[] numbers(Xml element) {
    double[] numbers =
        Pattern.compile("\\S+")
            .matcher(element.content())
            .results()
            .limit(MAX_NUMBERS + 1)
            .map(MatchResult::group)
            .mapToDouble(
                word ->
                    Numbers.parse(word)
                        .orElseThrow(
                            () ->
                                element.error(
                                    Numbers.quoted(word)
                                        + " in <"
                                        + element.tag()
                                        + "> is no number")))
            .toArray();
    if (numbers.length > MAX_NUMBERS) {
      throw element.error(
          "<" + element.tag() + "> has too many numbers; the limit is " + MAX_NUMBERS);
    }
    return numbers;
  }

  private void readScene() {
    double metres =
        root.child("asset")
            .flatMap(asset -> asset.child("unit"))
            .map(ColladaFile::metres)
            .orElse(1.0);
    if (root.descendants("unit").stream().anyMatch(unit -> metres(unit) != metres)) {
      triangles.warn("a <unit> other than the whole file's is ignored");
    }
    if (metres != 1 && triangles.isScaled()) {
      triangles.warn("both its unit of " + Numbers.plain(metres) + " m and the scale are applied");
    }
    List<Xml> scenes = root.descendants("visual_scene");
    Xml scene =
        root.child("scene")
            .flatMap(chosen -> chosen.child("instance_visual_scene"))
            .map(instance -> target(instance, "url", byId(scenes)))
            .or(() -> scenes.stream().findFirst())
            .orElseThrow(() -> root.error("it has no <visual_scene>"));
    addNode(scene, scaling(metres, metres, metres), 0);
  }

  private static double metres(Xml unit) {
    double metres = unit.numbersOr("meter", 1)[0];
    if (metres <= 0) {
      throw unit.error("the meter of <unit> must be positive");
    }
    return metres;
  }

  private void addNode(Xml node, double[] parent, int depth) {
    List<Xml> children = node.children();
    visits += 1 + children.size();
    if (depth > MAX_DEPTH || visits > MAX_VISITS) {
      throw root.error(
          "its nodes form a cycle, or are too many; the limits are %s levels and %s elements"
              .formatted(MAX_DEPTH, MAX_VISITS));
    }
    double[] transform = parent;
    List<Xml> contents = new ArrayList<>();
    for (Xml child : children) {
      Optional<double[]> step = transform(child);
      if (step.isPresent()) {
        transform = Pose.times(transform, step.get());
      } else {
        contents.add(child);
      }
    }
    for (Xml child : contents) {
      switch (child.tag()) {
        case "node" -> addNode(child, transform, depth + 1);
        case "instance_node" -> addNode(target(child, "url", nodes), transform, depth + 1);
        case "instance_geometry" -> addGeometry(target(child, "url", geometries), transform);
        case "asset", "extra", "instance_camera", "instance_light", "evaluate_scene" -> {}
        case "instance_controller", "skew" ->
            throw child.error("<" + child.tag() + "> is not supported; convert the mesh to STL");
        default -> triangles.warn("the unknown element <" + child.tag() + "> is ignored");
      }
    }
  }

  private void addGeometry(Xml geometry, double[] transform) {
    for (List<double[]> face :
        faces.computeIfAbsent(geometry, any -> ColladaGeometry.faces(geometry, triangles::warn))) {
      triangles.add(face.stream().map(corner -> Pose.applied(transform, corner)).toList());
    }
  }

  /** Three rows of a matrix, like a pose, but it may also stretch. Empty for other elements. */
  private static Optional<double[]> transform(Xml element) {
    return switch (element.tag()) {
      case "matrix" -> Optional.of(Arrays.copyOf(exactly(16, element), 12));
      case "translate" -> Optional.of(Pose.ofRollPitchYaw(exactly(3, element), new double[3]));
      case "rotate" -> Optional.of(rotation(exactly(4, element)));
      case "lookat" -> Optional.of(lookingAt(exactly(9, element)));
      case "scale" -> {
        double[] factors = exactly(3, element);
        yield Optional.of(scaling(factors[0], factors[1], factors[2]));
      }
      default -> Optional.empty();
    };
  }

  private static double[] exactly(int count, Xml element) {
    double[] numbers = numbers(element);
    if (numbers.length != count) {
      throw element.error("<" + element.tag() + "> must hold " + count + " numbers");
    }
    return numbers;
  }

  private static double[] scaling(double x, double y, double z) {
    return new double[] {x, 0, 0, 0, 0, y, 0, 0, 0, 0, z, 0};
  }

  /** An axis, and an angle in degrees. */
  private static double[] rotation(double[] values) {
    double[] rotation = Pose.identity();
    if (Pose.length(values[0], values[1], values[2]) > 0) {
      Pose.setRotation(unit(values), Math.toRadians(values[3]), rotation);
    }
    return rotation;
  }

  /** An eye, the point that its negative z axis looks at, and a direction for its y axis. */
  private static double[] lookingAt(double[] values) {
    double[] z = unit(values[0] - values[3], values[1] - values[4], values[2] - values[5]);
    double[] x = unit(cross(Arrays.copyOfRange(values, 6, 9), z));
    double[] y = cross(z, x);
    return IntStream.range(0, 3)
        .boxed()
        .flatMapToDouble(row -> Arrays.stream(new double[] {x[row], y[row], z[row], values[row]}))
        .toArray();
  }

  private static double[] unit(double... vector) {
    double length = Pose.length(vector[0], vector[1], vector[2]);
    return new double[] {vector[0] / length, vector[1] / length, vector[2] / length};
  }

  private static double[] cross(double[] a, double[] b) {
    return new double[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }
}
