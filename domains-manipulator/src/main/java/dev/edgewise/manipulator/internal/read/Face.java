package dev.edgewise.manipulator.internal.read;

import dev.edgewise.manipulator.internal.geometry.Pose;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** A flat polygon in space, from which triangles are cut. */
final class Face {
  private final List<double[]> corners;

  /** The axes of the plane in which it looks largest, and runs anticlockwise. */
  private final int across;

  private final int up;

  Face(List<double[]> corners) {
    this.corners = new ArrayList<>(corners);
    int bestAxis = 0;
    double bestArea = 0;
    for (int axis = 0; axis < 3; axis++) {
      double area = 0;
      for (int at = 2; at < corners.size(); at++) {
        area += area(corners.get(0), corners.get(at - 1), corners.get(at), axis, (axis + 1) % 3);
      }
      if (Math.abs(area) > Math.abs(bestArea)) {
        bestAxis = axis;
        bestArea = area;
      }
    }
    across = bestArea < 0 ? (bestAxis + 1) % 3 : bestAxis;
    up = bestArea < 0 ? bestAxis : (bestAxis + 1) % 3;
  }

  boolean isConvex() {
    // A corner that is given twice hides its turn from the first test, but not from the second.
    return IntStream.range(0, corners.size())
        .allMatch(
            at ->
                turn(corner(at - 1), corner(at), corner(at + 1)) >= 0
                    && turn(corner(0), corner(at), corner(at + 1)) >= 0);
  }

  /**
   * Cuts off corners until a triangle is left, or a polygon that crosses itself. Tells {@code work}
   * how many corners each step may look at.
   */
  void cutEars(Consumer<List<double[]>> triangles, IntConsumer work) {
    int at = 0;
    for (int misses = 0; corners.size() > 3 && misses < corners.size(); ) {
      work.accept(corners.size());
      at = Math.floorMod(at, corners.size());
      double[] a = corner(at - 1);
      double[] b = corner(at);
      double[] c = corner(at + 1);
      double turn = turn(a, b, c);
      if (turn == 0 || (turn > 0 && isEmpty(a, b, c))) {
        // Even one without area is kept, so that the edges of a closed mesh still pair up.
        triangles.accept(List.of(a, b, c));
        corners.remove(at--);
        misses = 0;
      } else {
        at++;
        misses++;
      }
    }
  }

  /** The corners that were not cut off. */
  List<double[]> rest() {
    return corners;
  }

  /** A corner's twin does not count: a face with a hole has two where it is slit. */
  private boolean isEmpty(double[] a, double[] b, double[] c) {
    for (double[] point : corners) {
      if (turn(a, b, point) >= 0
          && turn(b, c, point) >= 0
          && turn(c, a, point) >= 0
          && Pose.distance(a, point) > 0
          && Pose.distance(b, point) > 0
          && Pose.distance(c, point) > 0) {
        return false;
      }
    }
    return true;
  }

  private double[] corner(int at) {
    return corners.get(Math.floorMod(at, corners.size()));
  }

  private double turn(double[] a, double[] b, double[] c) {
    return area(a, b, c, across, up);
  }

  /** Twice a triangle's signed area, in the plane of two axes. */
  private static double area(double[] a, double[] b, double[] c, int x, int y) {
    return (b[x] - a[x]) * (c[y] - a[y]) - (b[y] - a[y]) * (c[x] - a[x]);
  }
}
