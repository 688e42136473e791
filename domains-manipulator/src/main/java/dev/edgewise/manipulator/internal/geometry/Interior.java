package dev.edgewise.manipulator.internal.geometry;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a mesh encloses. Its triangles fall into pieces that share no corner, and a piece is closed
 * if an even number of triangles meet at each of its edges. Immutable.
 */
final class Interior {
  /** Along no axis or diagonal, so that it meets no edge of a mesh that somebody drew. */
  private static final double[] RAY = {0.5403023058681398, 0.3501754883740146, 0.7651474012342926};

  private enum Closure {
    /** All faces look outwards, or all inwards. Such pieces may overlap, or line a cavity. */
    ORIENTED,
    MIXED,
    OPEN
  }

  /** A corner of each piece: a piece that meets no surface is wholly on the side of its corner. */
  final double[][] samples;

  private final @Nullable Mesh oriented;
  private final @Nullable Mesh mixed;

  Interior(Mesh mesh) {
    int[] corners = mesh.vertexOfEachCorner();
    int[] piece = pieces(corners, mesh.vertexCount());
    samples =
        IntStream.range(0, piece.length)
            .filter(vertex -> piece[vertex] == vertex)
            .mapToObj(mesh::vertex)
            .toArray(double[][]::new);
    Closure[] closures = closures(corners, piece);
    oriented = mesh.only(triangle -> closures[piece[corners[3 * triangle]]] == Closure.ORIENTED);
    mixed = mesh.only(triangle -> closures[piece[corners[3 * triangle]]] == Closure.MIXED);
  }

  /** For a point in the mesh's frame that is not on its surface. */
  boolean contains(double[] point) {
    return (oriented != null && crossings(oriented, point) != 0)
        || (mixed != null && crossings(mixed, point) % 2 != 0);
  }

  /** How often the ray from a point leaves through a face's front, less how often it enters. */
  private static int crossings(Mesh mesh, double[] from) {
    if (mesh.isTriangle()) {
      return crossing(mesh.triangles(), from);
    }
    double x = mesh.centre()[0] - from[0];
    double y = mesh.centre()[1] - from[1];
    double z = mesh.centre()[2] - from[2];
    double along = Math.max(0, x * RAY[0] + y * RAY[1] + z * RAY[2]);
    return Pose.length(x - along * RAY[0], y - along * RAY[1], z - along * RAY[2]) > mesh.radius()
        ? 0
        : crossings(mesh.half(0), from) + crossings(mesh.half(1), from);
  }

  private static int crossing(double[] triangle, double[] from) {
    double x = triangle[6] - from[0];
    double y = triangle[7] - from[1];
    double z = triangle[8] - from[2];
    double side = Math.signum(volume(triangle, 0, 3, from, x, y, z));
    for (int corner = 0; corner < 9; corner += 3) {
      if (side * volume(triangle, corner, (corner + 3) % 9, from, RAY[0], RAY[1], RAY[2]) <= 0) {
        return 0;
      }
    }
    return (int) side;
  }

  /** The triple product of a vector and the ways from a point to two corners. */
  private static double volume(
      double[] corners, int a, int b, double[] from, double x, double y, double z) {
    double ax = corners[a] - from[0];
    double ay = corners[a + 1] - from[1];
    double az = corners[a + 2] - from[2];
    double bx = corners[b] - from[0];
    double by = corners[b + 1] - from[1];
    double bz = corners[b + 2] - from[2];
    return x * (ay * bz - az * by) + y * (az * bx - ax * bz) + z * (ax * by - ay * bx);
  }

  /** For each vertex, one that stands for its whole piece. */
  private static int[] pieces(int[] corners, int vertices) {
    int[] parent = IntStream.range(0, vertices).toArray();
    for (int corner = 0; corner < corners.length; corner++) {
      int root = root(parent, corners[corner]);
      parent[root] = root(parent, corners[next(corner)]);
    }
    return IntStream.range(0, vertices).map(vertex -> root(parent, vertex)).toArray();
  }

  private static int root(int[] parent, int vertex) {
    int at = vertex;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /** By the vertex that stands for each piece. */
  private static Closure[] closures(int[] corners, int[] piece) {
    long[] edges =
        IntStream.range(0, corners.length)
            .filter(corner -> corners[corner] != corners[next(corner)])
            .mapToLong(corner -> edge(corners[corner], corners[next(corner)]))
            .sorted()
            .toArray();
    Closure[] closures = new Closure[piece.length];
    Arrays.fill(closures, Closure.ORIENTED);
    int balance = 0;
    for (int at = 0; at < edges.length; at++) {
      balance += (edges[at] & 1) == 0 ? 1 : -1;
      if (balance != 0 && (at + 1 == edges.length || edges[at + 1] >> 1 != edges[at] >> 1)) {
        int owner = piece[(int) (edges[at] >> 32)];
        boolean isOpen = balance % 2 != 0 || closures[owner] == Closure.OPEN;
        closures[owner] = isOpen ? Closure.OPEN : Closure.MIXED;
        balance = 0;
      }
    }
    return closures;
  }

  /** Both vertices, the lower first, and in the last bit the direction. */
  private static long edge(int from, int to) {
    return (long) Math.min(from, to) << 32 | (long) Math.max(from, to) << 1 | (from < to ? 0 : 1);
  }

  private static int next(int corner) {
    return corner % 3 == 2 ? corner - 2 : corner + 1;
  }
}
