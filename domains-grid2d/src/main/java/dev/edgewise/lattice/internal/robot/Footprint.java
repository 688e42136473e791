package dev.edgewise.lattice.internal.robot;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.formats.internal.Numbers;
import dev.edgewise.lattice.Pose2d;
import dev.edgewise.lattice.internal.map.Terrain;
import dev.edgewise.lattice.internal.motion.Headings;
import dev.edgewise.spi.Option;
import dev.edgewise.spi.Shared;
import jakarta.inject.Inject;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The robot's shape on one map. All that it gives is in cells. Immutable. */
@Shared
public final class Footprint {
  private static final int MAX_REACH = 500;

  private final Outline outline;
  private final boolean isRound;
  private final double resolution;
  private final Shape shape;

  @Inject
  public Footprint(Shape shape, Terrain map) {
    this(
        shape.polygon().orElseGet(() -> Outline.disc(shape.radius().orElse(0.0))),
        shape.polygon().isEmpty(),
        map.resolution(),
        shape);
    if (reach() > MAX_REACH) {
      throw InvalidInputException.namingFlags(
          "--%s is in metres, and must reach at most %s cells from the origin: %s m on this map"
              .formatted(
                  isRound ? "radius" : "polygon",
                  MAX_REACH,
                  Numbers.plain(MAX_REACH * resolution)));
    }
    if (reach() + padding() > MAX_REACH) {
      throw InvalidInputException.namingFlags(
          "--padding is in metres, and the robot with it must reach at most %s cells from the origin: %s m on this map"
              .formatted(MAX_REACH, Numbers.plain(MAX_REACH * resolution)));
    }
  }

  private Footprint(Outline outline, boolean isRound, double resolution, Shape shape) {
    this.outline = outline;
    this.isRound = isRound;
    this.resolution = resolution;
    this.shape = shape;
  }

  /** A speck at the origin, just too large to slip between two cells that share a corner. */
  Footprint origin() {
    double half = Math.max(0, 0.01 - padding()) * resolution;
    List<Pose2d> corners =
        List.of(
            new Pose2d(half, half, 0),
            new Pose2d(-half, half, 0),
            new Pose2d(-half, -half, 0),
            new Pose2d(half, -half, 0));
    return new Footprint(new Outline(corners), /* isRound= */ true, resolution, shape);
  }

  /** What it was made from. */
  public Shape shape() {
    return shape;
  }

  /** How far it must stay from obstacles. Its corners and its reach leave that out. */
  public double padding() {
    return shape.padding() / resolution;
  }

  public boolean isPoint() {
    return outline.reach() == 0;
  }

  /** Whether it covers the same cells however it faces. */
  public boolean isRound() {
    return isRound;
  }

  public double reach() {
    return outline.reach() / resolution;
  }

  /** No part of it moves farther than this from one pose to another. */
  double farthestMove(Pose2d from, Pose2d to) {
    double turn = isRound ? 0 : Math.abs(Headings.turn(from.theta(), to.theta()));
    return Math.hypot(to.x() - from.x(), to.y() - from.y()) / resolution + turn * reach();
  }

  double inscribedRadius() {
    return outline.inscribedRadius() / resolution;
  }

  /** Its corners at a pose, which is in metres. */
  public List<Point2D> cornersAt(Pose2d pose) {
    double cos = isRound ? 1 : Math.cos(pose.theta());
    double sin = isRound ? 0 : Math.sin(pose.theta());
    List<Point2D> corners = new ArrayList<>();
    for (Pose2d corner : outline.corners()) {
      corners.add(
          new Point2D.Double(
              (cos * corner.x() - sin * corner.y() + pose.x()) / resolution,
              (sin * corner.x() + cos * corner.y() + pose.y()) / resolution));
    }
    return corners;
  }

  /** Likewise, as a closed shape. */
  public Path2D shapeAt(Pose2d pose) {
    List<Point2D> corners = cornersAt(pose);
    Path2D path = new Path2D.Double();
    path.moveTo(corners.get(0).getX(), corners.get(0).getY());
    corners.forEach(corner -> path.lineTo(corner.getX(), corner.getY()));
    path.closePath();
    return path;
  }

  /** The options of the footprint. */
  public record Shape(
      @Option(
              help = "The robot's corners in metres, x forwards (default: it is a point)",
              label = "\"X,Y X,Y ...\"")
          Optional<Outline> polygon,
      @Option(help = "Instead, the radius of a round robot", label = "METRES", min = 0)
          Optional<Double> radius,
      @Option(
              help = "Keep the robot this far from obstacles",
              label = "METRES",
              defaultValue = "0",
              min = 0)
          double padding) {
    public static final Shape POINT = new Shape(Optional.empty(), Optional.empty(), 0);

    public Shape {
      if (polygon.isPresent() && radius.isPresent()) {
        throw InvalidInputException.namingFlags("give --polygon or --radius, not both");
      }
    }

    public Shape withPolygon(Outline other) {
      return new Shape(Optional.of(other), Optional.empty(), padding);
    }

    public Shape withRadius(double other) {
      return new Shape(Optional.empty(), Optional.of(other), padding);
    }

    public Shape withPadding(double other) {
      return new Shape(polygon, radius, other);
    }
  }
}
