package dev.edgewise.lattice.internal;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.lattice.GridPose;
import dev.edgewise.lattice.Pose2d;
import dev.edgewise.lattice.internal.drive.NearbyStates;
import dev.edgewise.lattice.internal.map.Clearances;
import dev.edgewise.lattice.internal.map.SbplSettings;
import dev.edgewise.lattice.internal.map.Terrain;
import dev.edgewise.lattice.internal.robot.Vehicle;
import dev.edgewise.spi.Option;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.awt.geom.Point2D;
import java.util.Optional;
import java.util.function.Function;

/** Where one problem starts, and where it may end. Immutable. */
@Singleton
public final class Query {
  /** Cells. With a wider tolerance a free goal has free states of its own, if any are near. */
  private static final double NARROW_TOLERANCE = 4;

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
  private final Clearances clearances;
  private final Pose2d exactStart;
  private final Pose2d exactGoal;
  private final GridPose start;
  private final GoalRegion region;

  @Inject
  public Query(Ends ends, PoseCodec poses, Vehicle robot, Clearances clearances) {
    this.map = robot.map();
    this.robot = robot;
    this.poses = poses;
    this.clearances = clearances;
    this.ends = ends;
    End from = End.of("start", ends.start(), map, SbplSettings::start);
    End to = End.of("goal", ends.goal(), map, SbplSettings::goal);
    exactStart = from.pose;
    exactGoal = to.pose;
    GridPose nearestStart = poses.toState(from.pose, from.name);
    GridPose nearestGoal = poses.toState(to.pose, to.name);
    start =
        startFor(from.pose, poses, robot, clearances)
            .orElseThrow(() -> refusal(from, nearestStart));
    region = regionAround(to, nearestGoal);
  }

  /** The state in which a path from a pose on the map begins: the nearest, or else a neighbour. */
  public static Optional<GridPose> startFor(
      Pose2d pose, PoseCodec poses, Vehicle robot, Clearances clearances) {
    GridPose nearest = poses.toState(pose, "the pose");
    return robot.rule().fits(nearest)
        ? Optional.of(nearest)
        : new NearbyStates(robot, clearances, poses.toCells(pose)).nearest(/* isStart= */ true);
  }

  /** To this goal from another state. */
  public Query from(GridPose otherStart) {
    return between(otherStart, ends.goal());
  }

  /** Between two other states, with this one's tolerances. */
  Query between(GridPose otherStart, GridPose otherGoal) {
    Pose2d pose = poses.toMap(poses.require(otherGoal, "the goal"));
    if (new GoalRegion(otherGoal, poses.toCells(pose), ends, robot).isOneState()) {
      requireFree(new End(pose, "--goal"), otherGoal);
    }
    return between(otherStart, Optional.of(pose));
  }

  /** Refuses a state in which no path can begin. */
  void requireStart(GridPose state) {
    requireFree(new End(poses.toMap(poses.require(state, "the start")), "--start"), state);
  }

  public boolean hasGoalOf(Query other) {
    return region.isSameAs(other.region);
  }

  public GridPose start() {
    return start;
  }

  /** The state that stands for the pose that was asked for. */
  public GridPose goal() {
    return region.goal();
  }

  /** The pose that was asked for, in the map's frame. */
  Pose2d exactStart() {
    return exactStart;
  }

  Pose2d exactGoal() {
    return exactGoal;
  }

  /** What gives this query's paths their poses. */
  Driver driver() {
    return new Driver(this, poses, robot, clearances);
  }

  /** Of the goal's cells, in cells. */
  public Point2D centre() {
    return region.centre();
  }

  public double radius() {
    return region.radius();
  }

  /** The cells to the nearest point of the goal region. */
  public double distanceToGoal(int x, int y) {
    return region.distanceFrom(x, y);
  }

  public boolean isGoalHeading(int heading) {
    return region.hasHeading(heading);
  }

  public boolean isGoal(GridPose pose) {
    return isGoalHeading(pose.heading()) && distanceToGoal(pose.x(), pose.y()) == 0;
  }

  /** Roughly how many states are goals, if all of them are on the map. */
  public double goalStates() {
    return region.roughSize();
  }

  /** Goes over the goal's cells on the map, blocked or not. */
  public void forEachGoalCell(CellAction action) {
    region.forEachCell(action);
  }

  /** Likewise for its states. */
  public void forEachGoal(StateAction action) {
    region.forEachState(action);
  }

  private Query between(GridPose from, Optional<Pose2d> to) {
    Pose2d pose = from.equals(start) ? exactStart : poses.toMap(poses.require(from, "the start"));
    return new Query(
        new Ends(Optional.of(pose), to, ends.tolerance(), ends.headingTolerance()),
        poses,
        robot,
        clearances);
  }

  /** If none of the goal's states is free though the goal is, a neighbour takes their place. */
  private GoalRegion regionAround(End to, GridPose nearest) {
    Pose2d wanted = poses.toCells(to.pose);
    GoalRegion asked = new GoalRegion(nearest, wanted, ends, robot);
    if (robot.rule().fits(nearest)
        || asked.radius() > NARROW_TOLERANCE
        || !asked.isBlocked(robot.rule())) {
      return asked;
    }
    Optional<GridPose> other =
        new NearbyStates(robot, clearances, wanted).nearest(/* isStart= */ false);
    if (other.isEmpty() && asked.isOneState()) {
      throw refusal(to, nearest);
    }
    return other.map(state -> new GoalRegion(state, wanted, ends, robot)).orElse(asked);
  }

  private void requireFree(End end, GridPose state) {
    if (!robot.rule().fits(state)) {
      throw collision(end, state);
    }
  }

  /** For a pose that no state can stand for. */
  private InvalidInputException refusal(End end, GridPose nearest) {
    if (!new NearbyStates(robot, clearances, poses.toCells(end.pose)).isFree()) {
      return collision(end, nearest);
    }
    return InvalidInputException.namingFlags(
        "%s %s is free, but at every cell's centre near it or in line with it %s; use a finer map or a smaller robot"
            .formatted(end.name, end.pose, robot.whatItMeets()));
  }

  private InvalidInputException collision(End end, GridPose state) {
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
    return InvalidInputException.namingFlags(
        end.name + " " + end.pose + " is in collision: " + why);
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
