package dev.edgewise.manipulator.internal.geometry;

/** The distance between any two shapes. It allocates nothing, and so is not thread-safe. */
public final class Proximity {
  private final Gjk gjk = new Gjk();
  private final double[] centreA = new double[3];
  private final double[] centreB = new double[3];

  /**
   * A lower bound of the distance, which need not be tight above {@code enough}; negative if they
   * meet.
   */
  public double between(Solid a, double[] poseA, Solid b, double[] poseB, double enough) {
    Pose.apply(poseA, a.centre(), centreA);
    double bound = fromSphere(centreA, a.radius(), b, poseB);
    if ((bound > 0 && bound >= enough) || (isSphere(a) && b instanceof Primitive)) {
      return bound;
    }
    if (isSphere(b) && a instanceof Primitive primitive) {
      Pose.apply(poseB, b.centre(), centreB);
      return primitive.distanceTo(poseA, centreB) - b.radius();
    }
    double hulls = gjk.distance(a, poseA, b, poseB, enough);
    if (hulls > 0) {
      return hulls;
    }
    // The hulls meet, but a mesh may be hollow just there.
    if (a instanceof Mesh mesh
        && !mesh.isTriangle()
        && (!isDivisible(b) || a.radius() >= b.radius())) {
      return toHalves(mesh, poseA, b, poseB, enough);
    }
    return b instanceof Mesh mesh && !mesh.isTriangle()
        ? toHalves(mesh, poseB, a, poseA, enough)
        : hulls;
  }

  /** A lower bound of the distance from a sphere to a shape: exact for a primitive. */
  public double fromSphere(double[] centre, double radius, Solid solid, double[] pose) {
    if (solid instanceof Primitive primitive) {
      return primitive.distanceTo(pose, centre) - radius;
    }
    Pose.apply(pose, solid.centre(), centreB);
    return Pose.distance(centre, centreB) - radius - solid.radius();
  }

  private double toHalves(
      Mesh mesh, double[] meshPose, Solid other, double[] otherPose, double enough) {
    double first = between(mesh.half(0), meshPose, other, otherPose, enough);
    return first < 0
        ? first
        : Math.min(
            first, between(mesh.half(1), meshPose, other, otherPose, Math.min(enough, first)));
  }

  private static boolean isSphere(Solid solid) {
    return solid instanceof Primitive primitive && primitive.isSphere();
  }

  private static boolean isDivisible(Solid solid) {
    return solid instanceof Mesh mesh && !mesh.isTriangle();
  }
}
