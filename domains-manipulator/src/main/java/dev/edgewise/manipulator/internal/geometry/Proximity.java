package dev.edgewise.manipulator.internal.geometry;

/** The distance between any two shapes. It allocates nothing, and so is not thread-safe. */
public final class Proximity {
  private static final int MANY_VERTICES = 2000;

  private final Gjk gjk = new Gjk();
  private final double[] centreA = new double[3];
  private final double[] centreB = new double[3];

  /**
   * A lower bound of the distance less the padding, which need not be tight above {@code enough}.
   * It is negative only if they are nearer than the padding, or meet, or one encloses the other.
   */
  public double between(
      Solid a, double[] poseA, Solid b, double[] poseB, double padding, double enough) {
    double hulls = betweenHulls(a, poseA, b, poseB, padding, enough);
    if (hulls > 0 || !(isDivisible(a) || isDivisible(b))) {
      return hulls;
    }
    double surfaces = betweenHalves(a, poseA, b, poseB, padding, enough);
    return surfaces >= 0 && (encloses(a, poseA, b, poseB) || encloses(b, poseB, a, poseA))
        ? -1
        : surfaces;
  }

  /** A lower bound of the distance from a sphere to a shape: exact for a primitive. */
  public double fromSphere(double[] centre, double radius, Solid solid, double[] pose) {
    if (solid instanceof Primitive primitive) {
      return primitive.distanceTo(pose, centre) - radius;
    }
    Pose.apply(pose, solid.centre(), centreB);
    return Pose.distance(centre, centreB) - radius - solid.radius();
  }

  /** Exact in its sign unless a mesh can be divided; then a negative answer proves nothing. */
  private double betweenHulls(
      Solid a, double[] poseA, Solid b, double[] poseB, double padding, double enough) {
    Pose.apply(poseA, a.centre(), centreA);
    double bound = fromSphere(centreA, a.radius() + padding, b, poseB);
    if ((bound > 0 && bound >= enough) || (isSphere(a) && b instanceof Primitive)) {
      return bound;
    }
    if (isSphere(b) && a instanceof Primitive primitive) {
      Pose.apply(poseB, b.centre(), centreB);
      return primitive.distanceTo(poseA, centreB) - b.radius() - padding;
    }
    if (isLargeBeside(a, b) || isLargeBeside(b, a)) {
      // The spheres' distance will do if they are far apart for their size.
      return bound > (a.radius() + b.radius()) / 2 ? bound : -1;
    }
    return gjk.distance(a, poseA, b, poseB, padding, enough);
  }

  /** The hulls meet, but a mesh may be hollow just there. The larger one is divided. */
  private double betweenHalves(
      Solid a, double[] poseA, Solid b, double[] poseB, double padding, double enough) {
    if (!(a instanceof Mesh mesh)
        || mesh.isTriangle()
        || (isDivisible(b) && b.radius() > a.radius())) {
      return betweenHalves(b, poseB, a, poseA, padding, enough);
    }
    double least = Double.POSITIVE_INFINITY;
    for (int which = 0; which < 2 && least >= 0; which++) {
      Mesh half = mesh.half(which);
      double wanted = Math.min(enough, least);
      double distance = betweenHulls(half, poseA, b, poseB, padding, wanted);
      if (distance <= 0 && (isDivisible(half) || isDivisible(b))) {
        distance = betweenHalves(half, poseA, b, poseB, padding, wanted);
      }
      least = Math.min(least, distance);
    }
    return least;
  }

  /** For two shapes whose surfaces are apart. */
  private boolean encloses(Solid outer, double[] outerPose, Solid inner, double[] innerPose) {
    if (!(outer instanceof Mesh shell)) {
      return false;
    }
    if (!(inner instanceof Mesh mesh)) {
      return contains(shell, outerPose, inner.centre(), innerPose);
    }
    for (double[] sample : mesh.interior().samples) {
      if (contains(shell, outerPose, sample, innerPose)) {
        return true;
      }
    }
    return false;
  }

  private boolean contains(Mesh shell, double[] shellPose, double[] point, double[] pointPose) {
    Pose.apply(pointPose, point, centreA);
    double x = centreA[0] - shellPose[3];
    double y = centreA[1] - shellPose[7];
    double z = centreA[2] - shellPose[11];
    for (int axis = 0; axis < 3; axis++) {
      centreA[axis] = Pose.unturned(shellPose, axis, x, y, z);
    }
    return Pose.distance(centreA, shell.centre()) < shell.radius()
        && shell.interior().contains(centreA);
  }

  private static boolean isSphere(Solid solid) {
    return solid instanceof Primitive primitive && primitive.isSphere();
  }

  /** Such a mesh's hull is slow to search, and says little about what is near the other shape. */
  private static boolean isLargeBeside(Solid solid, Solid other) {
    return solid instanceof Mesh mesh
        && mesh.vertexCount() > MANY_VERTICES
        && mesh.radius() > 2 * other.radius();
  }

  private static boolean isDivisible(Solid solid) {
    return solid instanceof Mesh mesh && !mesh.isTriangle();
  }
}
