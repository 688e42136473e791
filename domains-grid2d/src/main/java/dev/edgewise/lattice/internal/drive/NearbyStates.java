package dev.edgewise.lattice.internal.drive;

import dev.edgewise.lattice.GridPose;
import dev.edgewise.lattice.Pose2d;
import dev.edgewise.lattice.internal.map.Clearances;
import dev.edgewise.lattice.internal.motion.Headings;
import dev.edgewise.lattice.internal.motion.Maneuver;
import dev.edgewise.lattice.internal.robot.Vehicle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds a state to stand for a free pose whose own nearest state is in collision. */
public final class NearbyStates {
  /** Cells around the pose. */
  private static final int RANGE = 2;

  /** Cells. In an aisle whose middle is a border of cells, the first state is at its mouth. */
  private static final int FARTHEST = 400;

  private final Vehicle robot;
  private final Gaps gaps;
  private final Ground ground;
  private final Pose2d pose;

  /** Takes a pose in cells. */
  public NearbyStates(Vehicle robot, Clearances clearances, Pose2d pose) {
    this.robot = robot;
    this.gaps = new Gaps(robot.map(), clearances, robot.footprint());
    this.ground = new Ground(robot.map(), Preferences.NONE);
    this.pose = pose;
  }

  /** Whether the robot fits at the pose itself. */
  public boolean isFree() {
    return isOpen(pose, pose);
  }

  /**
   * The nearest state that fits and has no wall between it and the pose. One that a primitive can
   * leave, or enter if it is for a goal, comes first. Failing those around the pose, it looks along
   * the line on which the robot would drive away or arrive.
   */
  public Optional<GridPose> nearest(boolean isStart) {
    if (!isFree()) {
      return Optional.empty();
    }
    Optional<GridPose> found = around(pose, isStart);
    Pose2d last = pose;
    for (int cells = RANGE; found.isEmpty() && cells <= FARTHEST; cells += RANGE) {
      Pose2d next = Piece.shifted(pose, isStart ? cells : -cells, 0, 0);
      if (!isOpen(last, next)) {
        break;
      }
      found = around(next, isStart);
      last = next;
    }
    return found;
  }

  private Optional<GridPose> around(Pose2d centre, boolean isStart) {
    Headings headings = robot.moves().headings();
    int count = headings.count();
    int own = headings.nearest(centre.theta());
    List<GridPose> states = new ArrayList<>();
    for (int dy = -RANGE; dy <= RANGE; dy++) {
      for (int dx = -RANGE; dx <= RANGE; dx++) {
        for (int heading : new int[] {own, (own + 1) % count, (own + count - 1) % count}) {
          states.add(
              new GridPose(
                  WallDistances.cellOf(centre.x()) + dx,
                  WallDistances.cellOf(centre.y()) + dy,
                  heading));
        }
      }
    }
    List<GridPose> reachable =
        states.stream()
            .filter(state -> robot.map().contains(state.x(), state.y()) && robot.rule().fits(state))
            .filter(state -> isOpen(centre, Track.poseOf(robot, state)))
            .sorted(Comparator.comparingDouble(state -> effort(centre, Track.poseOf(robot, state))))
            .toList();
    return reachable.stream()
        .filter(state -> isStart ? canLeave(state) : canEnter(state))
        .findFirst()
        .or(() -> reachable.stream().findFirst());
  }

  /** A turn counts as far as it would move the robot's outline, and at least a few cells. */
  private double effort(Pose2d from, Pose2d to) {
    Piece piece = Piece.between(from, to);
    return gaps.travel(piece) + 4 * RANGE * Math.abs(piece.turn());
  }

  private boolean isOpen(Pose2d from, Pose2d to) {
    return gaps.areOpen(from, to)
        && ground.along(Piece.between(from, to)).highest() <= ground.highestAllowed();
  }

  private boolean canLeave(GridPose state) {
    return robot.moves().from(state.heading()).stream()
        .anyMatch(move -> isFree(state.x(), state.y(), move));
  }

  private boolean canEnter(GridPose state) {
    return robot.moves().into(state.heading()).stream()
        .anyMatch(move -> isFree(state.x() - move.dx(), state.y() - move.dy(), move));
  }

  private boolean isFree(int x, int y, Maneuver move) {
    return robot.map().contains(x, y) && robot.rule().cost(x, y, move) < Double.POSITIVE_INFINITY;
  }
}
