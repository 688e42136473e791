package dev.edgewise.lattice.internal.drive;

import dev.edgewise.lattice.GridPose;
import dev.edgewise.lattice.MotionPrimitive;
import dev.edgewise.lattice.Pose2d;
import dev.edgewise.lattice.internal.motion.Headings;
import dev.edgewise.lattice.internal.robot.Vehicle;
import java.util.ArrayList;
import java.util.List;

/** Turns primitives into pieces. */
final class Tracks {
  /** Cells and radians. A file's pose so near a state is that state, rounded. */
  private static final double ROUNDING = 0.01;

  private final Headings headings;
  private final double resolution;

  Tracks(Vehicle robot) {
    this.headings = robot.moves().headings();
    this.resolution = robot.map().resolution();
  }

  Pose2d poseOf(GridPose state) {
    return new Pose2d(state.x(), state.y(), headings.angle(state.heading()));
  }

  /** From the state itself to the next, even if the file's poses begin late or end early. */
  List<Piece> of(GridPose state, MotionPrimitive move) {
    Pose2d last = poseOf(state);
    Pose2d end = poseOf(move.from(state));
    List<Piece> pieces = new ArrayList<>();
    for (Pose2d pose : move.poses()) {
      Pose2d next =
          new Pose2d(
              state.x() + pose.x() / resolution, state.y() + pose.y() / resolution, pose.theta());
      if (!isSame(next, last) && !isSame(next, end)) {
        pieces.add(Piece.between(last, next));
        last = next;
      }
    }
    pieces.add(Piece.between(last, end));
    return pieces;
  }

  private static boolean isSame(Pose2d a, Pose2d b) {
    return Piece.distance(a, b) < ROUNDING
        && Math.abs(Headings.turn(a.theta(), b.theta())) < ROUNDING;
  }
}
