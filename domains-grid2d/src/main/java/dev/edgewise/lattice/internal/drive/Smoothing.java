package dev.edgewise.lattice.internal.drive;

import dev.edgewise.lattice.DrivablePath;
import dev.edgewise.lattice.GridPose;
import dev.edgewise.lattice.MotionPrimitive;
import dev.edgewise.lattice.Pose2d;
import dev.edgewise.lattice.internal.map.Clearances;
import dev.edgewise.lattice.internal.robot.Vehicle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Smooths one path. It first makes the ends exact and takes shortcuts, and then refines. */
public final class Smoothing {
  private final Tracks tracks;
  private final List<GridPose> states;
  private final List<List<Piece>> primitives = new ArrayList<>();
  private final Vehicle robot;

  public Smoothing(Vehicle robot, List<GridPose> states, List<MotionPrimitive> actions) {
    this.robot = robot;
    this.tracks = new Tracks(robot);
    this.states = states;
    for (int index = 0; index < actions.size(); index++) {
      primitives.add(tracks.of(states.get(index), actions.get(index)));
    }
  }

  /** The primitives' own poses. */
  public List<DrivablePath.Pose> unsmoothed() {
    DensePoses poses = new DensePoses(tracks.poseOf(states.get(0)));
    for (List<Piece> pieces : primitives) {
      poses.add(pieces, /* isTight= */ false);
    }
    return poses.toList();
  }

  /**
   * The smoothed poses, with those ends if they can be reached. Empty if the robot has no bend to
   * smooth with, or if time runs out before the shortcuts are taken.
   */
  public Optional<List<DrivablePath.Pose>> smoothed(
      Pose2d start,
      Pose2d goal,
      Clearances clearances,
      Preferences preferences,
      BooleanSupplier outOfTime) {
    if (outOfTime.getAsBoolean()) {
      return Optional.empty();
    }
    Steering steering = new Steering(robot, tracks);
    if (Double.isInfinite(steering.bend())) {
      return Optional.empty();
    }
    Legs legs = new Legs(robot.map(), clearances, robot.footprint(), steering, preferences);
    Route route = priced(legs, outOfTime);
    if (route == null) {
      return Optional.empty();
    }
    // The primitives turn more widely than they must, which leaves room for joining the ends.
    boolean areExact = joinEnds(route, legs, start, goal, /* insists= */ false, outOfTime);
    if (!areExact) {
      areExact = joinEnds(route, legs, start, goal, /* insists= */ true, outOfTime);
    }
    if (!new Shortcuts(route, legs).take(outOfTime)) {
      return Optional.empty();
    }
    new Waypoints(route, legs).improve(outOfTime);
    if (!areExact && joinEnds(route, legs, start, goal, /* insists= */ true, outOfTime)) {
      new Waypoints(route, legs).improve(outOfTime);
    }
    DensePoses poses = new DensePoses(route.leg(0).from());
    for (Leg leg : route.legs()) {
      poses.add(leg.pieces(), leg.leastGap() < DensePoses.TIGHT_GAP);
    }
    return Optional.of(poses.toList());
  }

  /** Null if time runs out. */
  private @Nullable Route priced(Legs legs, BooleanSupplier outOfTime) {
    List<Leg> priced = new ArrayList<>();
    Pose2d from = tracks.poseOf(states.get(0));
    for (int index = 0; index < primitives.size(); index++) {
      if (outOfTime.getAsBoolean()) {
        return null;
      }
      Pose2d to = tracks.poseOf(states.get(index + 1));
      priced.add(legs.ofPrimitive(from, to, primitives.get(index)));
      from = to;
    }
    if (priced.isEmpty()) {
      priced.add(legs.ofPrimitive(from, from, List.of(Piece.between(from, from))));
    }
    return new Route(priced);
  }

  private static boolean joinEnds(
      Route route,
      Legs legs,
      Pose2d start,
      Pose2d goal,
      boolean insists,
      BooleanSupplier outOfTime) {
    boolean hasStart =
        new ExactEnd(route, legs, start, /* isStart= */ true).join(insists, outOfTime);
    boolean hasGoal =
        new ExactEnd(route, legs, goal, /* isStart= */ false).join(insists, outOfTime);
    return hasStart && hasGoal;
  }
}
