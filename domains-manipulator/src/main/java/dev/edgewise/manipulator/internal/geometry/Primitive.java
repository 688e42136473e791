package dev.edgewise.manipulator.internal.geometry;

import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A sphere, a box, or a cylinder along z, centred on the origin. */
public final class Primitive extends Solid {
  /** Stands for the plane z = 0: a square far wider than an arm's reach, with no thickness. */
  public static final Primitive PLANE = box(200, 200, 0);

  private static final int FACETS = 16;

  private enum Kind {
    SPHERE,
    BOX,
    CYLINDER
  }

  private final Kind kind;
  private final double halfX;
  private final double halfY;
  private final double halfZ;

  private Primitive(Kind kind, double halfX, double halfY, double halfZ, double radius) {
    super(new double[3], radius);
    this.kind = kind;
    this.halfX = halfX;
    this.halfY = halfY;
    this.halfZ = halfZ;
  }

  public static Primitive sphere(double radius) {
    return new Primitive(Kind.SPHERE, 0, 0, 0, radius);
  }

  public static Primitive box(double x, double y, double z) {
    return new Primitive(Kind.BOX, x / 2, y / 2, z / 2, Pose.length(x, y, z) / 2);
  }

  public static Primitive cylinder(double radius, double height) {
    return new Primitive(Kind.CYLINDER, radius, radius, height / 2, Math.hypot(radius, height / 2));
  }

  @Override
  public Primitive scaled(double factor) {
    return new Primitive(kind, factor * halfX, factor * halfY, factor * halfZ, factor * radius());
  }

  public boolean isSphere() {
    return kind == Kind.SPHERE;
  }

  /** The exact distance from a point in the world to this shape at a pose; negative inside. */
  public double distanceTo(double[] pose, double[] point) {
    double x = point[0] - pose[3];
    double y = point[1] - pose[7];
    double z = point[2] - pose[11];
    if (kind == Kind.SPHERE) {
      return Pose.length(x, y, z) - radius();
    }
    double a = Pose.unturned(pose, 0, x, y, z);
    double b = Pose.unturned(pose, 1, x, y, z);
    double beyondX = (kind == Kind.BOX ? Math.abs(a) : Math.sqrt(a * a + b * b)) - halfX;
    double beyondY = kind == Kind.BOX ? Math.abs(b) - halfY : -radius();
    double beyondZ = Math.abs(Pose.unturned(pose, 2, x, y, z)) - halfZ;
    double outside = Pose.length(positive(beyondX), positive(beyondY), positive(beyondZ));
    return outside > 0 ? outside : Math.max(beyondX, Math.max(beyondY, beyondZ));
  }

  /** None for a sphere, which is drawn as a disc. A box is a prism of four sides. */
  @Override
  public double[] triangles() {
    int sides = kind == Kind.BOX ? 4 : kind == Kind.CYLINDER ? FACETS : 0;
    DoubleStream.Builder all = DoubleStream.builder();
    for (int side = 0; side < sides; side++) {
      double[] a = corner(side, sides);
      double[] b = corner(side + 1, sides);
      DoubleStream.of(
              a[0], a[1], -halfZ, b[0], b[1], -halfZ, b[0], b[1], halfZ, a[0], a[1], -halfZ, b[0],
              b[1], halfZ, a[0], a[1], halfZ, 0, 0, halfZ, a[0], a[1], halfZ, b[0], b[1], halfZ, 0,
              0, -halfZ, b[0], b[1], -halfZ, a[0], a[1], -halfZ)
          .forEach(all);
    }
    return all.build().toArray();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Primitive that
        && kind == that.kind
        && halfX == that.halfX
        && halfY == that.halfY
        && halfZ == that.halfZ
        && radius() == that.radius();
  }

  @Override
  public int hashCode() {
    return Double.hashCode(Math.abs(radius()));
  }

  @Override
  void support(double x, double y, double z, double[] out) {
    double across = kind == Kind.CYLINDER ? Math.sqrt(x * x + y * y) : 0;
    out[0] = across > 0 ? halfX * x / across : kind == Kind.BOX ? Math.copySign(halfX, x) : 0;
    out[1] = across > 0 ? halfY * y / across : kind == Kind.BOX ? Math.copySign(halfY, y) : 0;
    out[2] = Math.copySign(halfZ, z);
  }

  @Override
  double margin() {
    return kind == Kind.SPHERE ? radius() : 0;
  }

  private double[] corner(int index, int sides) {
    double angle = 2 * Math.PI * (index + 0.5) / sides;
    double stretch = kind == Kind.BOX ? Math.sqrt(2) : 1;
    return new double[] {stretch * halfX * Math.cos(angle), stretch * halfY * Math.sin(angle)};
  }

  private static double positive(double value) {
    return value > 0 ? value : 0;
  }
}
