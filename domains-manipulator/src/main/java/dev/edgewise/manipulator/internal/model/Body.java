package dev.edgewise.manipulator.internal.model;

import dev.edgewise.manipulator.internal.geometry.Pose;
import java.util.Arrays;
import java.util.List;

/** A link or an obstacle: shapes fixed in one frame, inside a bounding sphere. Immutable. */
public final class Body {
  public final String name;
  public final int frame;
  public final Part[] parts;
  public final boolean isObstacle;
  final double[] centre = new double[3];
  final double radius;

  Body(String name, Kinematics.Mount mount, List<Part> shapes, boolean isObstacle) {
    this.name = name;
    this.frame = mount.frame;
    this.isObstacle = isObstacle;
    this.parts =
        shapes.stream()
            .map(part -> new Part(part.solid, Pose.times(mount.pose, part.pose)))
            .toArray(Part[]::new);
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

  private static double[] centreOf(Part part) {
    return Pose.applied(part.pose, part.solid.centre());
  }
}
