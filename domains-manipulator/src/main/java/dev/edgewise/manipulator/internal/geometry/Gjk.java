package dev.edgewise.manipulator.internal.geometry;

/**
 * The distance between two convex shapes, by Gilbert, Johnson and Keerthi (1988). It allocates
 * nothing, and so is not thread-safe.
 */
final class Gjk {
  private static final int MAX_STEPS = 48;
  private static final double TOUCHING = 1e-7;

  /** A lower bound within this share of the truth is good enough to advance by. */
  private static final double CLOSE_ENOUGH = 0.85;

  private final double[][] simplex = new double[4][3];
  private final double[] nearest = new double[3];
  private final double[] candidate = new double[3];
  private final double[] point = new double[3];
  private final double[][] edges = new double[3][3];
  private int size;

  /**
   * A lower bound of the distance less the padding, which need not be tight above {@code enough};
   * negative if they are nearer than the padding, or meet.
   */
  double distance(Solid a, double[] poseA, Solid b, double[] poseB, double padding, double enough) {
    double margin = a.margin() + b.margin() + padding;
    Pose.apply(poseA, a.centre(), nearest);
    Pose.apply(poseB, b.centre(), point);
    for (int axis = 0; axis < 3; axis++) {
      nearest[axis] += TOUCHING - point[axis];
    }
    size = 0;
    double lower = 0;
    for (int step = 0; step < MAX_STEPS; step++) {
      double upper = Math.sqrt(dot(nearest, nearest));
      if (step > 0 && (upper <= margin + TOUCHING || size == 4)) {
        return -1;
      }
      double[] added = simplex[size++];
      support(a, poseA, -1, added);
      support(b, poseB, 1, point);
      for (int axis = 0; axis < 3; axis++) {
        added[axis] -= point[axis];
      }
      double bound = dot(nearest, added) / upper;
      lower = bound > lower ? bound : lower;
      double gap = lower - margin;
      if (gap > 0 && (gap >= enough || (step > 0 && gap >= CLOSE_ENOUGH * (upper - margin)))) {
        return gap;
      }
      reduce();
    }
    return lower > margin ? lower - margin : -1;
  }

  private void support(Solid solid, double[] pose, double sign, double[] out) {
    double x = sign * nearest[0];
    double y = sign * nearest[1];
    double z = sign * nearest[2];
    solid.support(
        Pose.unturned(pose, 0, x, y, z),
        Pose.unturned(pose, 1, x, y, z),
        Pose.unturned(pose, 2, x, y, z),
        out);
    Pose.apply(pose, out, out);
  }

  /** Keeps the face nearest to the origin. It has the newest point, so there are eight at most. */
  private void reduce() {
    int older = size - 1;
    int bestFace = 0;
    System.arraycopy(simplex[older], 0, nearest, 0, 3);
    for (int face = 1; face < 1 << older; face++) {
      if (projectOnto(face) && dot(candidate, candidate) < dot(nearest, nearest)) {
        System.arraycopy(candidate, 0, nearest, 0, 3);
        bestFace = face;
      }
    }
    size = 0;
    for (int index = 0; index <= older; index++) {
      if (index == older || ((bestFace >> index) & 1) == 1) {
        System.arraycopy(simplex[index], 0, simplex[size++], 0, 3);
      }
    }
  }

  /** Projects the origin onto the newest point and those in the mask. False if it falls outside. */
  private boolean projectOnto(int face) {
    double[] newest = simplex[size - 1];
    int count = 0;
    for (int index = 0; index < 3; index++) {
      if (((face >> index) & 1) == 1) {
        for (int axis = 0; axis < 3; axis++) {
          edges[count][axis] = simplex[index][axis] - newest[axis];
        }
        count++;
      }
    }
    // The normal equations, padded to three unknowns, by Cramer's rule.
    double aa = dot(edges[0], edges[0]);
    double ab = count > 1 ? dot(edges[0], edges[1]) : 0;
    double bb = count > 1 ? dot(edges[1], edges[1]) : 1;
    double ac = count > 2 ? dot(edges[0], edges[2]) : 0;
    double bc = count > 2 ? dot(edges[1], edges[2]) : 0;
    double cc = count > 2 ? dot(edges[2], edges[2]) : 1;
    double p = -dot(edges[0], newest);
    double q = count > 1 ? -dot(edges[1], newest) : 0;
    double r = count > 2 ? -dot(edges[2], newest) : 0;
    double determinant =
        aa * (bb * cc - bc * bc) - ab * (ab * cc - bc * ac) + ac * (ab * bc - bb * ac);
    if (!(determinant > 1e-14 * aa * bb * cc)) {
      return false;
    }
    double u =
        (p * (bb * cc - bc * bc) - ab * (q * cc - bc * r) + ac * (q * bc - bb * r)) / determinant;
    double v =
        (aa * (q * cc - bc * r) - p * (ab * cc - bc * ac) + ac * (ab * r - q * ac)) / determinant;
    double w =
        (aa * (bb * r - q * bc) - ab * (ab * r - q * ac) + p * (ab * bc - bb * ac)) / determinant;
    for (int axis = 0; axis < 3; axis++) {
      candidate[axis] = newest[axis] + u * edges[0][axis] + v * edges[1][axis] + w * edges[2][axis];
    }
    return u >= 0 && v >= 0 && w >= 0 && u + v + w <= 1;
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }
}
