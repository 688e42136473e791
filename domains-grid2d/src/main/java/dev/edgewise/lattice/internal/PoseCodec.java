package dev.edgewise.lattice.internal;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.formats.internal.Numbers;
import dev.edgewise.lattice.GridPose;
import dev.edgewise.lattice.Pose2d;
import dev.edgewise.lattice.internal.map.Terrain;
import dev.edgewise.lattice.internal.motion.Headings;
import dev.edgewise.lattice.internal.motion.PrimitiveSet;
import dev.edgewise.spi.StateCodec;
import jakarta.inject.Inject;
import java.awt.geom.Point2D;
import java.util.List;

/** Turns states into poses of the map's frame, and back. They are {@code [x, y, theta]} as JSON. */
public final class PoseCodec implements StateCodec<GridPose> {
  /** Cells. On a ROS map a pose on a border belongs to the cell after it, whatever the rounding. */
  private static final double ON_THE_BORDER = 1e-7;

  private final Terrain map;
  private final Headings headings;
  private final double cos;
  private final double sin;

  @Inject
  PoseCodec(Terrain map, PrimitiveSet moves) {
    this.map = map;
    this.headings = moves.headings();
    this.cos = Math.cos(map.origin().theta());
    this.sin = Math.sin(map.origin().theta());
  }

  /** Angles run from 0 to 2π as in SBPL, or from −π to π as in ROS. */
  public Pose2d toMap(GridPose state) {
    Point2D centre = toMap(state.x() + 0.5, state.y() + 0.5);
    double theta = map.origin().theta() + headings.angle(state.heading());
    return new Pose2d(
        centre.getX(),
        centre.getY(),
        map.sbpl().isPresent() ? theta : Headings.turn(0, theta) + 0.0);
  }

  /** Refuses a pose off the map, and calls it {@code name}. */
  public GridPose toState(Pose2d pose, String name) {
    Pose2d onGrid = toGrid(pose);
    int x = cellOf(onGrid.x());
    int y = cellOf(onGrid.y());
    if (!map.contains(x, y)) {
      Point2D far = toMap(map.width(), map.height());
      throw new InvalidInputException(
          "%s %s is off the map, which has opposite corners at %s,%s and %s,%s m"
              .formatted(
                  name,
                  pose,
                  Numbers.plain(map.origin().x()),
                  Numbers.plain(map.origin().y()),
                  Numbers.plain(far.getX()),
                  Numbers.plain(far.getY())));
    }
    return new GridPose(x, y, headings.nearest(onGrid.theta()));
  }

  /** The pose in metres from the grid's corner, along its axes. */
  Pose2d toGrid(Pose2d pose) {
    double x = pose.x() - map.origin().x();
    double y = pose.y() - map.origin().y();
    return new Pose2d(cos * x + sin * y, cos * y - sin * x, pose.theta() - map.origin().theta());
  }

  @Override
  public String toText(GridPose state) {
    return toMap(state).toString();
  }

  @Override
  public GridPose fromText(String text) {
    return toState(Pose2d.parse(text), "the pose");
  }

  @Override
  public Object toJson(GridPose state) {
    Pose2d pose = toMap(state);
    return List.of(pose.x(), pose.y(), pose.theta());
  }

  @Override
  public GridPose fromJson(Object json) {
    if (json instanceof List<?> pose
        && pose.size() == 3
        && pose.get(0) instanceof Number x
        && pose.get(1) instanceof Number y
        && pose.get(2) instanceof Number theta) {
      return toState(new Pose2d(x.doubleValue(), y.doubleValue(), theta.doubleValue()), "the pose");
    }
    throw new InvalidInputException("a pose is three numbers, like [1.5,-2,3.14], not " + json);
  }

  private int cellOf(double metres) {
    return map.sbpl().isPresent()
        ? Terrain.sbplCell(metres, map.resolution())
        : (int) Math.floor(metres / map.resolution() + ON_THE_BORDER);
  }

  /** To the nanometre, so that 0.1125 does not print as 0.11250000000000002. */
  private Point2D toMap(double column, double row) {
    double x = column * map.resolution();
    double y = row * map.resolution();
    return new Point2D.Double(
        Math.rint(1e9 * (map.origin().x() + cos * x - sin * y)) / 1e9 + 0.0,
        Math.rint(1e9 * (map.origin().y() + sin * x + cos * y)) / 1e9 + 0.0);
  }
}
