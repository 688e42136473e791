package dev.edgewise.manipulator.internal.geometry;

/** A shape in its own frame, inside a bounding sphere. Immutable. */
public abstract sealed class Solid permits Primitive, Mesh {
  private final double[] centre;
  private final double radius;

  Solid(double[] centre, double radius) {
    this.centre = centre;
    this.radius = radius;
  }

  /** The bounding sphere's centre. Not to be changed. */
  public final double[] centre() {
    return centre;
  }

  public final double radius() {
    return radius;
  }

  /** Nine numbers for each triangle of its surface, for pictures. Not to be changed. */
  public abstract double[] triangles();

  /** This shape, so many times as large about its middle. */
  public abstract Solid scaled(double factor);

  /** Writes the point of its convex core that lies furthest in a direction. */
  abstract void support(double x, double y, double z, double[] out);

  /** How far it reaches beyond that core. */
  double margin() {
    return 0;
  }
}
