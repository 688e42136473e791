package dev.edgewise.lattice.internal.drive;

import dev.edgewise.lattice.GridPose;
import dev.edgewise.lattice.internal.motion.Maneuver;
import dev.edgewise.lattice.internal.motion.PrimitiveSet;
import dev.edgewise.lattice.internal.robot.Vehicle;
import java.util.List;
import java.util.Optional;

/** How a robot may move, as its primitives show. It is taken to steer alike to both sides. */
final class Steering {
  /** A robot that turns in place still drives its bends with this radius, where they fit. */
  private static final double EASY_BEND_METRES = 0.5;

  /** Radians. Over a smaller turn, the rounding of a file's poses would falsify the radius. */
  private static final double MEASURABLE_TURN = 0.1;

  /** The share of a primitive's length above which its sliding is meant, and no rounding. */
  private static final double SIDEWAYS = 0.7;

  private final double bend;
  private boolean spinsLeft;
  private boolean spinsRight;
  private boolean slides;
  private double tightestLeft = Double.POSITIVE_INFINITY;
  private double tightestRight = Double.POSITIVE_INFINITY;

  Steering(Vehicle robot) {
    PrimitiveSet moves = robot.moves();
    double resolution = robot.map().resolution();
    if (moves.source().primitives().isEmpty()) {
      Optional<Double> metres = moves.source().turningRadius();
      spinsLeft = metres.isEmpty();
      spinsRight = spinsLeft;
      bend = Math.max(0.5, metres.orElse(EASY_BEND_METRES) / resolution);
    } else {
      // Primitives repeat every quarter of a turn.
      for (int heading = 0; heading <= moves.headings().count() / 4; heading++) {
        for (Maneuver move : moves.from(heading)) {
          learn(Track.piecesOf(robot, new GridPose(0, 0, heading), move));
        }
      }
      bend =
          spins()
              ? EASY_BEND_METRES / resolution
              : Math.max(0.5, Math.max(tightestLeft, tightestRight));
    }
  }

  /**
   * The radius of its usual bend, which is its tightest unless it spins. Infinite if it has none.
   */
  double bend() {
    return bend;
  }

  /** Whether it turns in place. */
  boolean spins() {
    return spinsLeft && spinsRight;
  }

  /** Whether it drives sideways. */
  boolean slides() {
    return slides;
  }

  private void learn(List<Piece> move) {
    double length = 0;
    double slide = 0;
    double bendLength = 0;
    double bendTurn = 0;
    for (Piece piece : move) {
      length += piece.length();
      slide += piece.slide();
    }
    // The first and the last piece may be jumps between a file's poses and the states.
    for (int index = 1; index < move.size() - 1; index++) {
      Piece piece = move.get(index);
      bendLength += piece.length();
      bendTurn += piece.turn();
      if (Math.abs(bendTurn) >= MEASURABLE_TURN) {
        learnBend(bendTurn * piece.direction(), bendLength / Math.abs(bendTurn));
      }
      if (Math.abs(bendTurn) >= MEASURABLE_TURN || piece.turn() == 0) {
        bendLength = 0;
        bendTurn = 0;
      }
    }
    double turn = Piece.turn(move.get(0).from().theta(), move.get(move.size() - 1).to().theta());
    if (length < Piece.NOTHING) {
      spinsLeft |= turn > 0;
      spinsRight |= turn < 0;
    } else if (turn != 0) {
      learnBend(turn * move.get(0).direction(), length / Math.abs(turn));
    }
    slides |= slide > SIDEWAYS * length;
  }

  private void learnBend(double side, double radius) {
    if (side > 0) {
      tightestLeft = Math.min(tightestLeft, radius);
    } else if (side < 0) {
      tightestRight = Math.min(tightestRight, radius);
    }
  }
}
