package dev.edgewise.manipulator.internal.model;

import dev.edgewise.manipulator.internal.geometry.Pose;
import java.util.Arrays;
import java.util.List;

/**
 * A link, a carried object or an obstacle: shapes fixed in one frame, inside a bounding sphere.
 * Immutable.
 */
public final class Body {
  public final String name;
  public final int frame;
  public final Part[] parts;
  public final boolean isObstacle;
  public final boolean isCarried;

  /** The link that it is, or that carries it; empty for an obstacle. */
  final String link;

  final double[] centre = new double[3];
  final double radius;

  private Body(String name, String link, int frame, List<Part> shapes) {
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
    return new Body(name, link, mount.frame, SceneObject.moved(mount.pose, shapes));
  }

  static Body obstacle(String id, Part shape) {
    return new Body(id, "", 0, List.of(shape));
  }

  Body scaled(double factor) {
    return new Body(
        name,
        link,
        frame,
        Arrays.stream(parts).map(part -> new Part(part.solid.scaled(factor), part.pose)).toList());
  }

  private static double[] centreOf(Part part) {
    return Pose.applied(part.pose, part.solid.centre());
  }
}
