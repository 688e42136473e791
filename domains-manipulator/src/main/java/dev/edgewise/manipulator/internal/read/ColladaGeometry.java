package dev.edgewise.manipulator.internal.read;

import dev.edgewise.formats.internal.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Reads the faces of one geometry in a COLLADA file. */
final class ColladaGeometry {
  private static final List<String> AXES = List.of("X", "Y", "Z");

  private final List<double[]> points;
  private final List<List<double[]>> faces = new ArrayList<>();

  private ColladaGeometry(Xml mesh) {
    Xml position = input(mesh.required("vertices"), "POSITION");
    points =
        points(ColladaFile.target(position, "source", ColladaFile.byId(mesh.children("source"))));
  }

  /** Each has at least three corners. */
  static List<List<double[]>> faces(Xml geometry, Consumer<String> warn) {
    for (String other : List.of("convex_mesh", "brep")) {
      if (geometry.child(other).isPresent()) {
        throw geometry.error("<" + other + "> is not supported; convert the mesh to STL");
      }
    }
    if (geometry.child("spline").isPresent()) {
      return List.of();
    }
    Xml mesh = geometry.required("mesh");
    ColladaGeometry read = new ColladaGeometry(mesh);
    for (Xml child : mesh.children()) {
      switch (child.tag()) {
        case "triangles", "polylist", "polygons", "trifans", "tristrips" -> read.add(child, warn);
        case "source", "vertices", "lines", "linestrips", "extra" -> {}
        default -> warn.accept("the unknown element <" + child.tag() + "> is ignored");
      }
    }
    return read.faces;
  }

  private static List<double[]> points(Xml source) {
    double[] values = ColladaFile.numbers(source.required("float_array"));
    Xml accessor = source.required("technique_common").required("accessor");
    int offset = whole(accessor, "offset", 0);
    int stride = whole(accessor, "stride", 3);
    int count = whole(accessor, "count", (values.length - offset) / Math.max(stride, 1));
    List<String> names =
        accessor.children("param").stream().map(param -> param.raw("name")).toList();
    int[] columns =
        AXES.stream().mapToInt(names.containsAll(AXES) ? names::indexOf : AXES::indexOf).toArray();
    if (Arrays.stream(columns).anyMatch(column -> column >= stride)
        || offset + (long) count * stride > values.length) {
      throw source.error("<float_array> has too few numbers for the points of its <accessor>");
    }
    return IntStream.range(0, count)
        .map(point -> offset + point * stride)
        .mapToObj(at -> Arrays.stream(columns).mapToDouble(column -> values[at + column]).toArray())
        .toList();
  }

  private void add(Xml primitive, Consumer<String> warn) {
    if (primitive.child("ph").isPresent()) {
      throw primitive.error(
          "<ph>, a face with holes, is not supported; save the mesh as triangles");
    }
    List<List<double[]>> runs = runs(primitive);
    List<double[]> all = runs.stream().flatMap(List::stream).toList();
    int found =
        switch (primitive.tag()) {
          case "triangles" -> addSplit(all, Collections.nCopies(all.size() / 3, 3.0), primitive);
          case "polylist" -> addSplit(all, cornerCounts(primitive), primitive);
          default -> {
            runs.forEach(run -> addRun(run, primitive));
            yield runs.size();
          }
        };
    if (found < whole(primitive, "count", 0)) {
      warn.accept("<" + primitive.tag() + "> holds fewer faces than its count says");
    }
  }

  /** The corners that each list of indices names. Between them stand those of normals and such. */
  private List<List<double[]>> runs(Xml primitive) {
    int offset = whole(input(primitive, "VERTEX"), "offset", 0);
    int stride =
        1
            + primitive.children("input").stream()
                .mapToInt(one -> whole(one, "offset", 0))
                .max()
                .orElseThrow();
    List<List<double[]>> runs = new ArrayList<>();
    for (Xml list : primitive.children("p")) {
      double[] indices = ColladaFile.numbers(list);
      if (indices.length % stride != 0) {
        throw list.error("<p> must hold " + stride + " numbers for each corner");
      }
      runs.add(
          IntStream.range(0, indices.length / stride)
              .mapToObj(corner -> point(indices[corner * stride + offset], list))
              .toList());
    }
    return runs;
  }

  private static List<Double> cornerCounts(Xml polylist) {
    return polylist.child("vcount").stream()
        .flatMap(counts -> Arrays.stream(ColladaFile.numbers(counts)).boxed())
        .toList();
  }

  /** Gives the number of faces. */
  private int addSplit(List<double[]> corners, List<Double> counts, Xml primitive) {
    if (counts.stream().anyMatch(count -> count < 0 || count != Math.rint(count))
        || counts.stream().mapToDouble(count -> count).sum() != corners.size()) {
      throw primitive.error("the corners in <" + primitive.tag() + "> do not make whole faces");
    }
    int from = 0;
    for (double count : counts) {
      addFace(corners.subList(from, from + (int) count), primitive);
      from += (int) count;
    }
    return counts.size();
  }

  private void addRun(List<double[]> run, Xml primitive) {
    if (primitive.tag().equals("polygons")) {
      addFace(run, primitive);
      return;
    }
    boolean isFan = primitive.tag().equals("trifans");
    for (int last = 2; last < run.size(); last++) {
      // Every other triangle of a strip runs backwards.
      int flip = isFan ? 0 : last % 2;
      addFace(
          List.of(run.get(isFan ? 0 : last - 2), run.get(last - 1 + flip), run.get(last - flip)),
          primitive);
    }
  }

  private void addFace(List<double[]> corners, Xml primitive) {
    if (faces.size() > Triangles.MAX) {
      throw primitive.error("too many triangles; the limit is " + Triangles.MAX);
    }
    if (corners.size() >= 3) {
      faces.add(corners);
    }
  }

  private double[] point(double index, Xml list) {
    if (index < 0 || index >= points.size() || index != Math.rint(index)) {
      throw list.error("there is no vertex " + Numbers.plain(index));
    }
    return points.get((int) index);
  }

  private static Xml input(Xml parent, String semantic) {
    return parent.children("input").stream()
        .filter(input -> input.raw("semantic").equalsIgnoreCase(semantic))
        .findFirst()
        .orElseThrow(() -> parent.error("<" + parent.tag() + "> needs an <input> of " + semantic));
  }

  private static int whole(Xml element, String attribute, int fallback) {
    double value = element.numbersOr(attribute, fallback)[0];
    if (value < 0 || value > 1e9 || value != Math.rint(value)) {
      throw element.error(
          "the " + attribute + " of <" + element.tag() + "> must be a whole number");
    }
    return (int) value;
  }
}
