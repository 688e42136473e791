package dev.edgewise.manipulator.internal.read;

import static dev.edgewise.formats.internal.Numbers.quoted;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.manipulator.Pose3d;
import dev.edgewise.manipulator.internal.geometry.Mesh;
import dev.edgewise.manipulator.internal.geometry.Pose;
import dev.edgewise.manipulator.internal.geometry.Primitive;
import dev.edgewise.manipulator.internal.geometry.Solid;
import dev.edgewise.manipulator.internal.model.Part;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Reads the shapes of shape_msgs. */
final class Shapes {
  /** The lists of shapes in a collision object, in MoveIt's order. */
  enum Kind {
    PRIMITIVE("primitives", "primitive_poses"),
    MESH("meshes", "mesh_poses"),
    PLANE("planes", "plane_poses");

    final String key;
    final String posesKey;

    Kind(String key, String posesKey) {
      this.key = key;
      this.posesKey = posesKey;
    }

    Part read(Field shape, Pose3d pose) {
      return switch (this) {
        case PRIMITIVE -> new Part(primitive(shape), Pose.of(pose));
        case MESH -> new Part(mesh(shape), Pose.of(pose));
        case PLANE -> plane(numbers(shape.required("coef")), pose, shape::error);
      };
    }
  }

  private Shapes() {}

  static Solid primitive(Field shape) {
    shape.harmless("polygon");
    String type = shape.required("type").text().toLowerCase(Locale.ROOT);
    return switch (type) {
      case "box", "1" -> sized(shape, 3, size -> Primitive.box(size[0], size[1], size[2]));
      case "sphere", "2" -> sized(shape, 1, size -> Primitive.sphere(size[0]));
      case "cylinder", "3" -> sized(shape, 2, size -> Primitive.cylinder(size[1], size[0]));
      case "cone", "4" -> sized(shape, 2, size -> Mesh.cone(size[1], size[0]));
      default ->
          throw shape.error(
              "the primitive %s is not supported; use box, sphere, cylinder or cone"
                  .formatted(quoted(type)));
    };
  }

  /** The plane ax + by + cz + d = 0 in the frame of a pose. */
  static Part plane(double[] abcd, Pose3d pose, Function<String, InvalidInputException> refusal) {
    double length = abcd.length == 4 ? Pose.length(abcd[0], abcd[1], abcd[2]) : 0;
    if (length < 1e-9) {
      throw refusal.apply("a plane needs four numbers, of which the first three are not all 0");
    }
    double height = -abcd[3] / (length * length);
    double[] foot = {height * abcd[0], height * abcd[1], height * abcd[2]};
    // Turns z onto whichever of the two normals is nearer to it.
    double sign = abcd[2] < 0 ? -1 : 1;
    double[] turn = {-sign * abcd[1], sign * abcd[0], 0, length + sign * abcd[2]};
    return new Part(Primitive.PLANE, Pose.times(Pose.of(pose), Pose.of(foot, turn)));
  }

  private static Solid sized(Field shape, int count, Function<double[], Solid> maker) {
    Field dimensions = shape.required("dimensions");
    double[] size =
        dimensions.isMap()
            ? List.of("r", "hr", "xyz")
                .get(count - 1)
                .chars()
                .mapToDouble(key -> dimensions.required(Character.toString(key)).number())
                .toArray()
            : numbers(dimensions);
    if (size.length < count) {
      throw dimensions.error("the dimensions must be " + count + " numbers");
    }
    if (Arrays.stream(size, 0, count).anyMatch(length -> length < 0)) {
      throw dimensions.error("a dimension is negative");
    }
    if (Arrays.stream(size, count, size.length).anyMatch(length -> length != 0)) {
      dimensions.warn("this shape has %s dimensions, and the others are ignored".formatted(count));
    }
    return maker.apply(size);
  }

  private static Mesh mesh(Field shape) {
    double[] vertices =
        shape.required("vertices").items().stream()
            .flatMapToDouble(vertex -> Arrays.stream(vertex.point()))
            .toArray();
    int[] triangles =
        shape.required("triangles").items().stream().flatMapToInt(Shapes::corners).toArray();
    return Mesh.of(vertices, triangles, shape::error);
  }

  private static IntStream corners(Field triangle) {
    double[] corners = numbers(triangle.isMap() ? triangle.required("vertex_indices") : triangle);
    if (corners.length != 3 || Arrays.stream(corners).anyMatch(index -> index != (int) index)) {
      throw triangle.error("a triangle's vertex_indices must be 3 whole numbers");
    }
    return Arrays.stream(corners).mapToInt(index -> (int) index);
  }

  private static double[] numbers(Field list) {
    return list.items().stream().mapToDouble(Field::number).toArray();
  }
}
