package dev.edgewise.lattice.internal;

import dev.edgewise.api.PostProcessor;
import dev.edgewise.api.Problem;
import dev.edgewise.lattice.DrivablePath;
import dev.edgewise.lattice.GridPose;
import dev.edgewise.lattice.MotionPrimitive;
import dev.edgewise.lattice.Pose2d;
import dev.edgewise.lattice.internal.drive.Preferences;
import dev.edgewise.lattice.internal.drive.Smoothing;
import dev.edgewise.lattice.internal.drive.Track;
import dev.edgewise.lattice.internal.map.Clearances;
import dev.edgewise.lattice.internal.motion.Headings;
import dev.edgewise.lattice.internal.robot.Vehicle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Gives a problem's path the poses to drive, from the exact start to the exact goal. Immutable. */
final class Driver implements PostProcessor<GridPose, MotionPrimitive, DrivablePath> {
  /** Metres and radians. A miss below this is rounding. */
  private static final double EXACT = 1e-6;

  private final Query query;
  private final PoseCodec codec;
  private final Vehicle robot;
  private final Clearances clearances;

  Driver(Query query, PoseCodec codec, Vehicle robot, Clearances clearances) {
    this.query = query;
    this.codec = codec;
    this.robot = robot;
    this.clearances = clearances;
  }

  @Override
  public DrivablePath process(
      Problem<GridPose, MotionPrimitive> problem,
      List<GridPose> states,
      List<MotionPrimitive> actions,
      BooleanSupplier outOfTime) {
    GridPose first = states.get(0);
    GridPose last = states.get(states.size() - 1);
    // A problem's ends may have been moved to states that the query knows nothing of.
    Pose2d start = first.equals(query.start()) ? query.exactStart() : codec.toMap(first);
    Pose2d goal = query.isGoal(last) ? query.exactGoal() : codec.toMap(last);
    Track track = new Track(robot, states, actions);
    Optional<Preferences> preferences = LatticeCosts.preferencesOf(problem.cost());
    Optional<List<DrivablePath.Pose>> smoothed =
        preferences.isEmpty() || outOfTime.getAsBoolean()
            ? Optional.empty()
            : new Smoothing(
                    robot,
                    clearances,
                    preferences.get(),
                    codec.toCells(start),
                    codec.toCells(goal),
                    outOfTime)
                .of(track);
    List<DrivablePath.Pose> poses = new ArrayList<>();
    for (DrivablePath.Pose pose :
        smoothed.isPresent() ? smoothed.get() : Smoothing.unsmoothed(track)) {
      poses.add(
          at(codec.fromCells(new Pose2d(pose.x(), pose.y(), pose.theta())), pose.direction()));
    }
    DrivablePath.Miss startMiss = settle(poses, 0, start);
    DrivablePath.Miss goalMiss = settle(poses, poses.size() - 1, goal);
    return new DrivablePath(poses, smoothed.isPresent(), startMiss, goalMiss);
  }

  /** Gives an end that was reached the very numbers that were asked for, and else its miss. */
  private DrivablePath.Miss settle(List<DrivablePath.Pose> poses, int index, Pose2d wanted) {
    DrivablePath.Pose end = poses.get(index);
    double distance = Math.hypot(end.x() - wanted.x(), end.y() - wanted.y());
    double angle = Math.abs(Headings.turn(end.theta(), wanted.theta()));
    if (distance >= EXACT || angle >= EXACT) {
      return new DrivablePath.Miss(distance < EXACT ? 0 : distance, angle < EXACT ? 0 : angle);
    }
    poses.set(
        index,
        at(new Pose2d(wanted.x(), wanted.y(), codec.inRange(wanted.theta())), end.direction()));
    return new DrivablePath.Miss(0, 0);
  }

  private static DrivablePath.Pose at(Pose2d pose, int direction) {
    return new DrivablePath.Pose(pose.x(), pose.y(), pose.theta(), direction);
  }
}
