package dev.edgewise.lattice.internal.drive;

import dev.edgewise.lattice.DrivablePath;
import dev.edgewise.lattice.Pose2d;
import dev.edgewise.lattice.internal.map.Clearances;
import dev.edgewise.lattice.internal.robot.Vehicle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Smooths one path: it joins the exact ends, takes shortcuts, and moves the waypoints that are
 * left. For one thread.
 */
public final class Smoothing {
  private final Legs legs;
  private final Pose2d start;
  private final Pose2d goal;
  private final BooleanSupplier outOfTime;

  /** Takes the poses that the way should begin and end with. */
  public Smoothing(
      Vehicle robot,
      Clearances clearances,
      Preferences preferences,
      Pose2d start,
      Pose2d goal,
      BooleanSupplier outOfTime) {
    this.legs = new Legs(robot, clearances, preferences);
    this.start = start;
    this.goal = goal;
    this.outOfTime = outOfTime;
  }

  /** The primitives' own poses. */
  public static List<DrivablePath.Pose> unsmoothed(Track track) {
    DensePoses poses = new DensePoses(track.states().get(0));
    for (List<Piece> pieces : track.moves()) {
      poses.add(pieces, /* isTight= */ false);
    }
    return poses.toList();
  }

  /**
   * Empty if the robot has no bend to smooth with, or time runs out before the shortcuts are taken.
   */
  public Optional<List<DrivablePath.Pose>> of(Track track) {
    if (Double.isInfinite(legs.steering().bend())) {
      return Optional.empty();
    }
    List<Leg> primitives = new ArrayList<>();
    int[] directions = track.directions();
    for (int index = 0; index < track.moves().size(); index++) {
      if (outOfTime.getAsBoolean()) {
        return Optional.empty();
      }
      primitives.add(
          legs.ofPrimitive(
              track.states().get(index),
              track.states().get(index + 1),
              track.moves().get(index),
              directions[index]));
    }
    Route route = new Route(primitives);
    int exactEnds = joinEnds(route, ExactEnd.Licence.SLIGHT);
    if (!smooth(route)) {
      return Optional.empty();
    }
    if (exactEnds < 2) {
      route = withBetterEnds(route, primitives);
    }
    DensePoses poses = new DensePoses(route.leg(0).from());
    for (Leg leg : route.legs()) {
      poses.add(leg.pieces(), leg.leastGap() < DensePoses.TIGHT_GAP);
    }
    return Optional.of(poses.toList());
  }

  private boolean smooth(Route route) {
    boolean isSmooth = new Shortcuts(route, legs).take(outOfTime);
    new Waypoints(route, legs).improve(outOfTime);
    return isSmooth;
  }

  /**
   * Tries harder, now that there is a smooth route to fall back on. It also begins anew from the
   * primitives, which turn more widely than they must and so leave room for a join.
   */
  private Route withBetterEnds(Route smoothed, List<Leg> primitives) {
    Route best = smoothed;
    int exactEnds = 0;
    for (ExactEnd.Licence licence : ExactEnd.Licence.values()) {
      exactEnds = joinEnds(best, licence);
      if (exactEnds == 2) {
        break;
      }
      Route fresh = new Route(primitives);
      joinEnds(fresh, ExactEnd.Licence.SLIGHT);
      int freshEnds = joinEnds(fresh, licence);
      if (freshEnds > exactEnds && smooth(fresh)) {
        best = fresh;
      }
    }
    if (exactEnds < 2) {
      joinPlace(best, start, best.leg(0).from(), /* isStart= */ true);
      joinPlace(best, goal, best.leg(best.size() - 1).to(), /* isStart= */ false);
    }
    new Waypoints(best, legs).improve(outOfTime);
    return best;
  }

  /** Gives how many of the two are exact now. */
  private int joinEnds(Route route, ExactEnd.Licence licence) {
    boolean hasStart =
        new ExactEnd(route, legs, start, /* isStart= */ true, licence).join(outOfTime);
    boolean hasGoal =
        new ExactEnd(route, legs, goal, /* isStart= */ false, licence).join(outOfTime);
    return (hasStart ? 1 : 0) + (hasGoal ? 1 : 0);
  }

  /** An end whose heading cannot be had may still have its place. */
  private void joinPlace(Route route, Pose2d wanted, Pose2d end, boolean isStart) {
    Pose2d place = new Pose2d(wanted.x(), wanted.y(), end.theta());
    new ExactEnd(route, legs, place, isStart, ExactEnd.Licence.SLIGHT).join(outOfTime);
  }
}
