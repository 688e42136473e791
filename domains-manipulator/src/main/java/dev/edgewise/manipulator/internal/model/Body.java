package dev.edgewise.manipulator.internal.model;

import dev.edgewise.manipulator.internal.geometry.Pose;
import dev.edgewise.manipulator.internal.geometry.Solid;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A link, a carried object or an obstacle: shapes fixed in one frame, inside a bounding sphere.
 * Immutable.
 */
public final class Body {
  /** Against some obstacles a copy of another size stands in for a body. */
  enum Size {
    TRUE,
    /** By the scene's link_scale. */
    SCALED,
    /** A hair smaller, so that it can lie on what it was picked up from. */
    INSET
  }

  /** In metres. */
  private static final double INSET = 0.00025;

  public final String name;
  public final int frame;
  public final Part[] parts;
  public final boolean isObstacle;
  public final boolean isCarried;

  /** The link that it is, or that carries it; empty for an obstacle. */
  final String link;

  final Size size;
  final double[] centre = new double[3];
  final double radius;

  private Body(String name, String link, int frame, List<Part> shapes, Size size) {
    this.size = size;
    this.name = name;
    this.link = link;
    this.frame = frame;
    this.isObstacle = link.isEmpty();
    this.isCarried = !isObstacle && !link.equals(name);
    this.parts = shapes.toArray(Part[]::new);
    for (int axis = 0; axis < 3; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (Part part : parts) {
        low = Math.min(low, centreOf(part)[axis] - part.solid.radius());
        high = Math.max(high, centreOf(part)[axis] + part.solid.radius());
      }
      centre[axis] = (low + high) / 2;
    }
    this.radius =
        Arrays.stream(parts)
            .mapToDouble(part -> Pose.distance(centre, centreOf(part)) + part.solid.radius())
            .max()
            .orElseThrow();
  }

  static Body onLink(String name, String link, Kinematics kinematics, List<Part> shapes) {
    Kinematics.Mount mount = kinematics.mount(link);
    return new Body(name, link, mount.frame, SceneObject.moved(mount.pose, shapes), Size.TRUE);
  }

  static Body obstacle(String id, Part shape) {
    return new Body(id, "", 0, List.of(shape), Size.TRUE);
  }

  Body scaled(double factor) {
    return copy(Size.SCALED, solid -> solid.scaled(factor));
  }

  Body inset() {
    return copy(Size.INSET, solid -> solid.scaled(Math.max(0, 1 - INSET / solid.radius())));
  }

  private Body copy(Size other, UnaryOperator<Solid> change) {
    List<Part> shapes =
        Arrays.stream(parts).map(part -> new Part(change.apply(part.solid), part.pose)).toList();
    return new Body(name, link, frame, shapes, other);
  }

  private static double[] centreOf(Part part) {
    return Pose.applied(part.pose, part.solid.centre());
  }
}
