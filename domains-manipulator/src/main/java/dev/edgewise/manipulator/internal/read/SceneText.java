package dev.edgewise.manipulator.internal.read;

import static dev.edgewise.formats.internal.Numbers.quoted;

import dev.edgewise.formats.internal.Numbers;
import dev.edgewise.manipulator.Pose3d;
import dev.edgewise.manipulator.internal.geometry.Mesh;
import dev.edgewise.manipulator.internal.geometry.Pose;
import dev.edgewise.manipulator.internal.geometry.Primitive;
import dev.edgewise.manipulator.internal.geometry.Solid;
import dev.edgewise.manipulator.internal.model.Part;
import dev.edgewise.manipulator.internal.model.SceneObject;
import dev.edgewise.spi.io.InputFile;
import dev.edgewise.spi.io.TextLines;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Reads the {@code .scene} text that MoveIt and RViz export. In its older form an object has no
 * pose of its own, and no subframes.
 */
final class SceneText {
  private static final int MAX_LINE = 4096;
  private static final int MAX_LINES = 2_000_000;
  private static final int MAX_COUNT = 2000;

  private final String file;
  private final TextLines lines;

  /** Read from the present line, and not yet used. */
  private final List<String> words = new ArrayList<>();

  private int vertices;
  private int triangles;

  private SceneText(InputFile file, TextLines lines) {
    this.file = file.name();
    this.lines = lines;
  }

  static boolean recognises(InputFile file) {
    return file.name().toLowerCase(Locale.ROOT).endsWith(".scene");
  }

  static void read(InputFile file, Consumer<CollisionObject> scene) {
    try (TextLines lines = file.openLines(MAX_LINE, MAX_LINES)) {
      new SceneText(file, lines).readObjects(scene);
    }
  }

  private void readObjects(Consumer<CollisionObject> scene) {
    String line = line("the scene's name");
    // The name may be empty, and then its line was passed over.
    if (!line.startsWith("* ") && !line.equals(".")) {
      line = line("an object or the final '.'");
    }
    for (; !line.equals("."); line = line("an object or the final '.'")) {
      if (!line.startsWith("*") || line.length() == 1) {
        throw lines.error("expected '* name' or the final '.', but found " + quoted(line));
      }
      String where = file + " line " + lines.lineNumber();
      SceneObject object = object(line.substring(1).strip());
      scene.accept(
          new CollisionObject(where, CollisionObject.Operation.APPEND, "", object, List.of()));
    }
    for (String rest = lines.next(); rest != null; rest = lines.next()) {
      if (!rest.isBlank()) {
        throw lines.error("there is more after the '.' that ends the scene");
      }
    }
  }

  private SceneObject object(String id) {
    fill("the object's pose");
    boolean hasPose = words.size() > 1;
    Pose3d pose = hasPose ? pose() : SceneObject.ORIGIN;
    List<Part> shapes = new ArrayList<>();
    for (int left = count("the number of shapes", MAX_COUNT); left > 0; left--) {
      shapes.add(shape());
      numbers("a colour", 4);
    }
    Map<String, Pose3d> frames = new HashMap<>(Map.of(id, SceneObject.ORIGIN));
    for (int left = hasPose ? count("the number of subframes", MAX_COUNT) : 0; left > 0; left--) {
      frames.put(id + "/" + word("a subframe's name"), pose());
    }
    SceneObject object = new SceneObject(id, pose, List.copyOf(shapes), Map.copyOf(frames));
    return shapes.isEmpty()
        ? object
        : CollisionObject.aroundShape(object, Pose.toPose3d(shapes.get(0).pose));
  }

  private Part shape() {
    String type = word("a shape").toLowerCase(Locale.ROOT);
    if (type.equals("plane")) {
      return Shapes.plane(numbers("a plane's coefficient", 4), pose(), lines::error);
    }
    Solid solid =
        switch (type) {
          case "box" -> Primitive.box(size(), size(), size());
          case "sphere" -> Primitive.sphere(size());
          case "cylinder" -> Primitive.cylinder(size(), size());
          case "cone" -> Mesh.cone(size(), size());
          case "mesh" -> mesh();
          default ->
              throw lines.error(
                  "the shape %s is not supported; use box, sphere, cylinder, cone, plane or mesh"
                      .formatted(quoted(type)));
        };
    return new Part(solid, Pose.of(pose()));
  }

  private Mesh mesh() {
    int vertexCount = count("the number of vertices", 3 * Triangles.MAX);
    int triangleCount = count("the number of triangles", Triangles.MAX);
    vertices += vertexCount;
    triangles += triangleCount;
    if (triangles > Triangles.MAX || vertices > 3 * Triangles.MAX) {
      throw lines.error("the meshes are too large; the limit is " + Triangles.MAX + " triangles");
    }
    double[] points = numbers("a vertex", 3 * vertexCount);
    int[] corners = new int[3 * triangleCount];
    Arrays.setAll(corners, any -> count("a triangle's vertex", vertexCount - 1));
    return Mesh.of(points, corners, lines::error);
  }

  private Pose3d pose() {
    return Field.pose(numbers("a position", 3), numbers("an orientation", 4));
  }

  private double size() {
    double size = number("a dimension");
    if (size < 0) {
      throw lines.error("a dimension is negative");
    }
    return size;
  }

  private int count(String what, int max) {
    double count = number(what);
    if (count != Math.rint(count) || count < 0 || count > max) {
      throw lines.error(
          "%s must be a whole number from 0 to %s, but is %s"
              .formatted(what, max, Numbers.plain(count)));
    }
    return (int) count;
  }

  private double[] numbers(String what, int count) {
    double[] numbers = new double[count];
    Arrays.setAll(numbers, any -> number(what));
    return numbers;
  }

  private double number(String what) {
    String word = word(what);
    return Numbers.parse(word)
        .orElseThrow(() -> lines.error(what + " must be a number, but is " + quoted(word)));
  }

  private String word(String what) {
    if (words.isEmpty()) {
      fill(what);
    }
    return words.remove(0);
  }

  private void fill(String what) {
    words.addAll(List.of(line(what).split("\\s+", -1)));
  }

  /** The next line that is not blank. */
  private String line(String what) {
    if (!words.isEmpty()) {
      throw lines.error("expected the line to end, but found " + quoted(words.get(0)));
    }
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (!line.isBlank()) {
        return line.strip();
      }
    }
    throw lines.error("the file ends where " + what + " should be");
  }
}
