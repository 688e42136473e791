package dev.edgewise.lattice.internal.drive;

import dev.edgewise.lattice.GridPose;
import dev.edgewise.lattice.MotionPrimitive;
import dev.edgewise.lattice.Pose2d;
import dev.edgewise.lattice.internal.robot.Vehicle;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A path of primitives as pieces. One without a move has one that goes nowhere. */
public final class Track {
  /** Cells and radians. A file's pose so near a state is that state, rounded. */
  private static final double ROUNDING = 0.01;

  private final List<Pose2d> states = new ArrayList<>();
  private final List<List<Piece>> moves = new ArrayList<>();

  public Track(Vehicle robot, List<GridPose> path, List<MotionPrimitive> actions) {
    Pose2d first = poseOf(robot, path.get(0));
    states.add(first);
    for (int index = 0; index < actions.size(); index++) {
      moves.add(piecesOf(robot, path.get(index), actions.get(index)));
      states.add(poseOf(robot, path.get(index + 1)));
    }
    if (moves.isEmpty()) {
      moves.add(List.of(Piece.between(first, first)));
      states.add(first);
    }
  }

  List<Pose2d> states() {
    return states;
  }

  List<List<Piece>> moves() {
    return moves;
  }

  /**
   * For each move 1 or −1. A turn in place has that of the move before it, or else of the first
   * that goes anywhere, so that driving in its stead adds no change of direction.
   */
  int[] directions() {
    int[] directions = new int[moves.size()];
    int last = 0;
    for (int index = 0; index < directions.length; index++) {
      double ahead = 0;
      for (Piece piece : moves.get(index)) {
        ahead += piece.direction() * piece.length();
      }
      if (Math.abs(ahead) > ROUNDING) {
        int direction = ahead < 0 ? -1 : 1;
        if (last == 0) {
          Arrays.fill(directions, 0, index, direction);
        }
        last = direction;
      }
      directions[index] = last == 0 ? 1 : last;
    }
    return directions;
  }

  static Pose2d poseOf(Vehicle robot, GridPose state) {
    return new Pose2d(state.x(), state.y(), robot.moves().headings().angle(state.heading()));
  }

  /** From the state itself to the next, even if the file's poses begin late or end early. */
  static List<Piece> piecesOf(Vehicle robot, GridPose state, MotionPrimitive move) {
    double resolution = robot.map().resolution();
    Pose2d last = poseOf(robot, state);
    Pose2d end = poseOf(robot, move.from(state));
    if (isStraight(move, resolution, last.theta())) {
      return List.of(Piece.between(last, end));
    }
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

  /** Whether it keeps its heading, and all its poses lie between its ends. */
  private static boolean isStraight(MotionPrimitive move, double resolution, double theta) {
    for (Pose2d pose : move.poses()) {
      double off =
          Line2D.ptSegDistSq(
              0, 0, move.dx(), move.dy(), pose.x() / resolution, pose.y() / resolution);
      if (!(off < Gaps.TOUCH * Gaps.TOUCH)
          || Math.abs(Piece.turn(theta, pose.theta())) >= ROUNDING) {
        return false;
      }
    }
    return move.startHeading() == move.endHeading();
  }

  private static boolean isSame(Pose2d a, Pose2d b) {
    return Piece.distance(a, b) < ROUNDING && Math.abs(Piece.turn(a.theta(), b.theta())) < ROUNDING;
  }
}
