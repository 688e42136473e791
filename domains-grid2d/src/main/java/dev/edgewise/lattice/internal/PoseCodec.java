package dev.edgewise.lattice.internal;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.api.Result;
import dev.edgewise.grid2d.internal.Ranges;
import dev.edgewise.lattice.DrivablePath;
import dev.edgewise.lattice.GridPose;
import dev.edgewise.lattice.Pose2d;
import dev.edgewise.lattice.internal.map.Terrain;
import dev.edgewise.lattice.internal.motion.Headings;
import dev.edgewise.lattice.internal.motion.PrimitiveSet;
import dev.edgewise.spi.StateCodec;
import jakarta.inject.Inject;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;

/** Turns states into poses of the map's frame, and back. They are {@code [x, y, theta]} as JSON. */
public final class PoseCodec implements StateCodec<GridPose> {
  /** Cells. On a ROS map a pose on a border belongs to the cell after it, whatever the rounding. */
  private static final double ON_THE_BORDER = 1e-7;

  private final Terrain map;
  private final Headings headings;
  private final double cos;
  private final double sin;

  @Inject
  public PoseCodec(Terrain map, PrimitiveSet moves) {
    this.map = map;
    this.headings = moves.headings();
    this.cos = Math.cos(map.origin().theta());
    this.sin = Math.sin(map.origin().theta());
  }

  public Pose2d toMap(GridPose state) {
    return fromCells(new Pose2d(state.x(), state.y(), headings.angle(state.heading())));
  }

  /** The pose in cells along the grid's axes, with whole numbers at their centres. */
  Pose2d toCells(Pose2d pose) {
    Pose2d onGrid = toGrid(pose);
    return new Pose2d(
        onGrid.x() / map.resolution() - 0.5, onGrid.y() / map.resolution() - 0.5, onGrid.theta());
  }

  Pose2d fromCells(Pose2d pose) {
    Point2D place = map.toMap(pose.x() + 0.5, pose.y() + 0.5);
    return new Pose2d(place.getX(), place.getY(), inRange(map.origin().theta() + pose.theta()));
  }

  /** Angles run from 0 to 2π as in SBPL, or from −π to π as in ROS. */
  double inRange(double theta) {
    if (map.sbpl().isPresent() && theta >= 0 && theta < 2 * Math.PI) {
      return theta + 0.0;
    }
    double angle = Headings.turn(0, theta) + 0.0;
    return map.sbpl().isPresent() && angle < 0 ? angle + 2 * Math.PI : angle;
  }

  /** Refuses a pose off the map, and calls it {@code name}. */
  public GridPose toState(Pose2d pose, String name) {
    Ranges.finite(name + "'s x, y and theta", pose.x(), pose.y(), pose.theta());
    Pose2d onGrid = toGrid(pose);
    int x = cellOf(onGrid.x());
    int y = cellOf(onGrid.y());
    if (!map.contains(x, y)) {
      throw map.offTheMap(name + " " + pose);
    }
    return new GridPose(x, y, headings.nearest(onGrid.theta()));
  }

  public boolean isOnMap(Pose2d pose) {
    Pose2d onGrid = toGrid(pose);
    return map.contains(cellOf(onGrid.x()), cellOf(onGrid.y()));
  }

  /** Refuses a state that is not of this lattice, and calls it {@code name}. */
  public GridPose require(GridPose state, String name) {
    if (state.heading() < 0 || state.heading() >= headings.count()) {
      throw InvalidInputException.namingFlags(
          "%s, %s, has no heading from 0 to %s".formatted(name, state, headings.count() - 1));
    }
    if (!map.contains(state.x(), state.y())) {
      throw map.offTheMap(name + ", " + state + ",");
    }
    return state;
  }

  /** The pose in metres from the grid's corner, along its axes. */
  private Pose2d toGrid(Pose2d pose) {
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

  @Override
  public Map<String, Object> resultFields(Result<GridPose, ?> result) {
    return DriveReport.fields(result.processed(DrivablePath.class));
  }

  @Override
  public List<String> resultLines(Result<GridPose, ?> result) {
    return result.processed(DrivablePath.class).map(DriveReport::lines).orElse(List.of());
  }

  private int cellOf(double metres) {
    return map.sbpl().isPresent()
        ? Terrain.sbplCell(metres, map.resolution())
        : (int) Math.floor(metres / map.resolution() + ON_THE_BORDER);
  }
}
