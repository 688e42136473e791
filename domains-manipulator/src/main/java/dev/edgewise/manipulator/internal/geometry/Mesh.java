package dev.edgewise.manipulator.internal.geometry;

import dev.edgewise.api.InvalidInputException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A surface of triangles, as a hierarchy of convex hulls: each node is the hull of its triangles,
 * and splits them between two children, down to single ones. Hulls answer most questions, and the
 * leaves keep hollows exact. Where the surface is closed, it has an {@link Interior}.
 */
public final class Mesh extends Solid {
  private static final int CONE_FACETS = 64;

  private final double[] triangles;
  private final double[] vertices;

  /** Built when a question first gets this far. A race builds them twice, which does no harm. */
  private volatile @Nullable List<Mesh> halves;

  /** Likewise. */
  private volatile @Nullable Interior interior;

  private Mesh(double[] triangles, double[] vertices, double[] centre, double radius) {
    super(centre, radius);
    this.triangles = triangles;
    this.vertices = vertices;
  }

  /** Takes nine numbers for each of at least one triangle, and keeps the array. */
  public static Mesh of(double[] triangles) {
    // Adding 0 turns -0 into 0, so that corners which are equal also sort as equal.
    Arrays.setAll(triangles, at -> triangles[at] + 0.0);
    double[] vertices = distinctCorners(triangles);
    double[] centre = new double[3];
    Arrays.setAll(
        centre, axis -> (extent(vertices, axis).getMin() + extent(vertices, axis).getMax()) / 2);
    double radius =
        IntStream.iterate(0, at -> at < vertices.length, at -> at + 3)
            .mapToDouble(
                at ->
                    Pose.length(
                        vertices[at] - centre[0],
                        vertices[at + 1] - centre[1],
                        vertices[at + 2] - centre[2]))
            .max()
            .orElseThrow();
    return new Mesh(triangles, vertices, centre, radius);
  }

  /**
   * From x, y and z of each vertex, and three vertices for each triangle, counted from 0.
   *
   * @param refusal makes the exception for a reason
   */
  public static Mesh of(
      double[] vertices, int[] triangles, Function<String, InvalidInputException> refusal) {
    if (vertices.length % 3 != 0 || !Arrays.stream(vertices).allMatch(Double::isFinite)) {
      throw refusal.apply("each vertex must be three finite numbers");
    }
    if (triangles.length == 0 || triangles.length % 3 != 0) {
      throw refusal.apply("a mesh needs at least one triangle, and three vertices for each");
    }
    double[] corners = new double[3 * triangles.length];
    for (int corner = 0; corner < triangles.length; corner++) {
      int vertex = triangles[corner];
      if (vertex < 0 || vertex >= vertices.length / 3) {
        throw refusal.apply("there is no vertex " + vertex + " among " + vertices.length / 3);
      }
      System.arraycopy(vertices, 3 * vertex, corners, 3 * corner, 3);
    }
    return of(corners);
  }

  /** A pyramid that just holds a cone, with its tip up the z axis and the origin at half height. */
  public static Mesh cone(double radius, double height) {
    double outer = radius / Math.cos(Math.PI / CONE_FACETS);
    double top = height / 2;
    DoubleStream.Builder all = DoubleStream.builder();
    for (int facet = 0; facet < CONE_FACETS; facet++) {
      double from = 2 * Math.PI * facet / CONE_FACETS;
      double to = 2 * Math.PI * ((facet + 1) % CONE_FACETS) / CONE_FACETS;
      double[] a = {outer * Math.cos(from), outer * Math.sin(from), -top};
      double[] b = {outer * Math.cos(to), outer * Math.sin(to), -top};
      Stream.of(a, b, new double[] {0, 0, top}, b, a, new double[] {0, 0, -top})
          .flatMapToDouble(Arrays::stream)
          .forEach(all);
    }
    return of(all.build().toArray());
  }

  @Override
  public double[] triangles() {
    return triangles;
  }

  /** About the mean of its vertices, as MoveIt does. */
  @Override
  public Mesh scaled(double factor) {
    double[] mean = new double[3];
    Arrays.setAll(mean, axis -> extent(vertices, axis).getAverage());
    double[] moved = new double[triangles.length];
    Arrays.setAll(moved, at -> mean[at % 3] + factor * (triangles[at] - mean[at % 3]));
    return of(moved);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Mesh that && Arrays.equals(triangles, that.triangles);
  }

  @Override
  public int hashCode() {
    return 31 * triangles.length + Double.hashCode(radius());
  }

  boolean isTriangle() {
    return triangles.length == 9;
  }

  /** One of the two halves of a mesh that is not a single triangle. */
  Mesh half(int which) {
    List<Mesh> both = halves;
    if (both == null) {
      both = split();
      halves = both;
    }
    return both.get(which);
  }

  Interior interior() {
    Interior known = interior;
    if (known == null) {
      known = new Interior(this);
      interior = known;
    }
    return known;
  }

  int vertexCount() {
    return vertices.length / 3;
  }

  double[] vertex(int index) {
    return Arrays.copyOfRange(vertices, 3 * index, 3 * index + 3);
  }

  /** Three for each triangle. */
  int[] vertexOfEachCorner() {
    return IntStream.range(0, triangles.length / 3).map(this::vertexOf).toArray();
  }

  /** Some of its triangles, by their number; null for none. */
  @Nullable Mesh only(IntPredicate wanted) {
    int[] kept = IntStream.range(0, triangles.length).filter(at -> wanted.test(at / 9)).toArray();
    if (kept.length == triangles.length) {
      return this;
    }
    return kept.length == 0
        ? null
        : of(Arrays.stream(kept).mapToDouble(at -> triangles[at]).toArray());
  }

  @Override
  void support(double x, double y, double z, double[] out) {
    int best = 0;
    double furthest = Double.NEGATIVE_INFINITY;
    for (int at = 0; at < vertices.length; at += 3) {
      double reach = x * vertices[at] + y * vertices[at + 1] + z * vertices[at + 2];
      if (reach > furthest) {
        furthest = reach;
        best = at;
      }
    }
    System.arraycopy(vertices, best, out, 0, 3);
  }

  /** The vertices are sorted. */
  private int vertexOf(int corner) {
    int low = 0;
    int high = vertexCount() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (Arrays.compare(
              vertices, 3 * middle, 3 * middle + 3, triangles, 3 * corner, 3 * corner + 3)
          < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private List<Mesh> split() {
    int longest =
        Collections.max(
            List.of(0, 1, 2),
            Comparator.comparingDouble(
                axis -> extent(vertices, axis).getMax() - extent(vertices, axis).getMin()));
    double[] sorted =
        IntStream.range(0, triangles.length / 9)
            .mapToObj(index -> Arrays.copyOfRange(triangles, 9 * index, 9 * index + 9))
            .sorted(
                Comparator.comparingDouble(
                    one -> one[longest] + one[3 + longest] + one[6 + longest]))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    int middle = 9 * (sorted.length / 18);
    return List.of(
        of(Arrays.copyOf(sorted, middle)), of(Arrays.copyOfRange(sorted, middle, sorted.length)));
  }

  private static DoubleSummaryStatistics extent(double[] points, int axis) {
    return IntStream.range(0, points.length / 3)
        .mapToDouble(index -> points[3 * index + axis])
        .summaryStatistics();
  }

  /** By sorting, as a set of a million corners would take several times the mesh's own memory. */
  private static double[] distinctCorners(double[] points) {
    Comparator<Integer> order = (a, b) -> Arrays.compare(points, a, a + 3, points, b, b + 3);
    Integer[] corners =
        IntStream.range(0, points.length / 3)
            .mapToObj(corner -> 3 * corner)
            .toArray(Integer[]::new);
    Arrays.sort(corners, order);
    return IntStream.range(0, corners.length)
        .filter(at -> at == 0 || order.compare(corners[at - 1], corners[at]) != 0)
        .boxed()
        .flatMapToDouble(at -> Arrays.stream(points, corners[at], corners[at] + 3))
        .toArray();
  }
}
