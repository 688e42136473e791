package dev.edgewise.lattice.internal;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.lattice.GridPose;
import dev.edgewise.lattice.Pose2d;
import dev.edgewise.lattice.internal.map.SbplSettings;
import dev.edgewise.lattice.internal.map.Terrain;
import dev.edgewise.lattice.internal.motion.Headings;
import dev.edgewise.lattice.internal.robot.Vehicle;
import dev.edgewise.spi.Option;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Where one problem starts, and where it may end. Immutable. */
@Singleton
public final class Query {
  private static final double ROUNDING = 1e-9;

  /** Takes a cell. */
  @FunctionalInterface
  public interface CellAction {
    void accept(int x, int y);
  }

  /** Takes a state. */
  @FunctionalInterface
  public interface StateAction {
    void accept(int x, int y, int heading);
  }

  private final Terrain map;
  private final Vehicle robot;
  private final PoseCodec poses;
  private final Ends ends;
  private final GridPose start;
  private final GridPose goal;
  private final Point2D centre;
  private final double radius;
  private final boolean[] goalHeadings;

  @Inject
  public Query(Ends ends, PoseCodec poses, Vehicle robot) {
    this.map = robot.map();
    this.robot = robot;
    this.poses = poses;
    this.ends = ends;
    End from = End.of("start", ends.start(), map, SbplSettings::start);
    End to = End.of("goal", ends.goal(), map, SbplSettings::goal);
    start = poses.toState(from.pose, from.name);
    goal = poses.toState(to.pose, to.name);

    Pose2d wanted = poses.toGrid(to.pose);
    Point2D exact =
        new Point2D.Double(
            wanted.x() / map.resolution() - 0.5, wanted.y() / map.resolution() - 0.5);
    double tolerance = ends.tolerance() / map.resolution();
    // The goal's own cell always counts, and no other is nearer.
    boolean isRegion = tolerance > exact.distance(goal.x(), goal.y());
    centre = isRegion ? exact : new Point2D.Double(goal.x(), goal.y());
    radius = isRegion ? tolerance + ROUNDING : 0;

    Headings headings = robot.moves().headings();
    goalHeadings = new boolean[headings.count()];
    boolean isOneState = !isRegion;
    for (int heading = 0; heading < goalHeadings.length; heading++) {
      double miss = Math.abs(Headings.turn(wanted.theta(), headings.angle(heading)));
      goalHeadings[heading] =
          heading == goal.heading() || miss <= ends.headingTolerance() + ROUNDING;
      isOneState &= heading == goal.heading() || !goalHeadings[heading];
    }
    requireFree(from, start);
    if (isOneState) {
      requireFree(to, goal);
    }
  }

  /** To this goal from another state. */
  public Query from(GridPose otherStart) {
    return between(otherStart, ends.goal());
  }

  /** Between two other states, with this one's tolerances. */
  Query between(GridPose otherStart, GridPose otherGoal) {
    return between(otherStart, Optional.of(poses.toMap(poses.require(otherGoal, "the goal"))));
  }

  /** Refuses a state in which no path can begin. */
  void requireStart(GridPose state) {
    requireFree(new End(poses.toMap(poses.require(state, "the start")), "--start"), state);
  }

  public boolean hasGoalOf(Query other) {
    return centre.equals(other.centre)
        && radius == other.radius
        && Arrays.equals(goalHeadings, other.goalHeadings);
  }

  public GridPose start() {
    return start;
  }

  /** The state nearest to the pose that was asked for. */
  public GridPose goal() {
    return goal;
  }

  /** Of the goal's cells, in cells. */
  public Point2D centre() {
    return new Point2D.Double(centre.getX(), centre.getY());
  }

  public double radius() {
    return radius;
  }

  /** The cells to the nearest point of the goal region. */
  public double distanceToGoal(int x, int y) {
    return Math.max(0, centre.distance(x, y) - radius);
  }

  public boolean isGoalHeading(int heading) {
    return goalHeadings[heading];
  }

  public boolean isGoal(GridPose pose) {
    return goalHeadings[pose.heading()] && distanceToGoal(pose.x(), pose.y()) == 0;
  }

  /** Roughly how many states are goals, if all of them are on the map. */
  public double goalStates() {
    long headings = IntStream.range(0, goalHeadings.length).filter(this::isGoalHeading).count();
    return Math.max(1, Math.PI * radius * radius) * headings;
  }

  /** Goes over the goal's cells on the map, blocked or not. */
  public void forEachGoalCell(CellAction action) {
    int left = (int) Math.max(0, centre.getX() - radius);
    int right = (int) Math.min(map.width() - 1, centre.getX() + radius);
    int bottom = (int) Math.max(0, centre.getY() - radius);
    int top = (int) Math.min(map.height() - 1, centre.getY() + radius);
    for (int y = bottom; y <= top; y++) {
      for (int x = left; x <= right; x++) {
        if (distanceToGoal(x, y) == 0) {
          action.accept(x, y);
        }
      }
    }
  }

  /** Likewise for its states. */
  public void forEachGoal(StateAction action) {
    forEachGoalCell(
        (x, y) -> {
          for (int heading = 0; heading < goalHeadings.length; heading++) {
            if (goalHeadings[heading]) {
              action.accept(x, y, heading);
            }
          }
        });
  }

  private Query between(GridPose from, Optional<Pose2d> to) {
    Pose2d pose = poses.toMap(poses.require(from, "the start"));
    return new Query(
        new Ends(Optional.of(pose), to, ends.tolerance(), ends.headingTolerance()), poses, robot);
  }

  private void requireFree(End end, GridPose state) {
    if (!robot.rule().fits(state)) {
      String why;
      if (map.isFree(state.x(), state.y())) {
        why = "at " + poses.toText(state) + ", the nearest state, " + robot.whatItMeets();
      } else if (map.isKeptOut(state.x(), state.y())) {
        why = "that cell is in a keep-out zone";
      } else if (map.isUnknown(state.x(), state.y())) {
        why = "that cell is unknown, which blocks it unless --unknown is free";
      } else {
        why = "that cell is blocked";
      }
      throw InvalidInputException.namingFlags(
          end.name + " " + end.pose + " is in collision: " + why);
    }
  }

  /** A pose, and what to call it in a message. */
  private record End(Pose2d pose, String name) {
    static End of(
        String role,
        Optional<Pose2d> given,
        Terrain map,
        Function<SbplSettings, Optional<Pose2d>> inFile) {
      return given
          .map(pose -> new End(pose, "--" + role))
          .or(
              () ->
                  map.sbpl()
                      .flatMap(inFile)
                      .map(pose -> new End(pose, map.name() + ": its " + role)))
          .orElseThrow(
              () -> InvalidInputException.namingFlags("--" + role + " X,Y,THETA is required"));
    }
  }

  /** The options of a query. */
  public record Ends(
      @Option(
              help = "The start, in metres and radians of the map's frame (default: that of --env)",
              label = "X,Y,THETA")
          Optional<Pose2d> start,
      @Option(help = "The goal, likewise", label = "X,Y,THETA") Optional<Pose2d> goal,
      @Option(
              help = "A path may end this far from the goal",
              label = "METRES",
              defaultValue = "0",
              min = 0,
              max = 1e9)
          double tolerance,
      @Option(
              help = "It may end facing this much another way",
              label = "RADIANS",
              defaultValue = "0",
              min = 0)
          double headingTolerance) {}
}
