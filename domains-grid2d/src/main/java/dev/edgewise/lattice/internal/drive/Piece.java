package dev.edgewise.lattice.internal.drive;

import dev.edgewise.lattice.Pose2d;
import dev.edgewise.lattice.internal.motion.Headings;
import java.awt.geom.Point2D;

/**
 * An arc, a straight line, a turn in place, or a step of a primitive. As everywhere in this
 * package, lengths are in cells, with whole numbers at their centres.
 *
 * @param from where it begins
 * @param to where it ends
 * @param turn positive to the left
 * @param radius positive if the arc's centre is on the robot's left; 0 if the origin goes straight
 * @param length of the origin's way
 * @param direction 1 forwards, −1 backwards, and 0 in place
 */
record Piece(Pose2d from, Pose2d to, double turn, double radius, double length, int direction) {
  /** A length or an angle that is only rounding. */
  static final double NOTHING = 1e-7;

  static final double FULL_TURN = 2 * Math.PI;

  /** Goes straight and turns evenly, whichever way the robot faces. Sideways counts as forwards. */
  static Piece between(Pose2d from, Pose2d to) {
    double length = distance(from, to);
    double turn = turn(from.theta(), to.theta());
    double theta = from.theta() + turn / 2;
    double ahead = (to.x() - from.x()) * Math.cos(theta) + (to.y() - from.y()) * Math.sin(theta);
    int direction = ahead < -0.5 * length ? -1 : 1;
    return new Piece(from, to, turn, 0, length, length < NOTHING ? 0 : direction);
  }

  /** As {@link Headings#turn}, but without its native call, which would take most of the time. */
  static double turn(double from, double to) {
    double turn = to - from;
    return turn - FULL_TURN * Math.rint(turn / FULL_TURN);
  }

  static double distance(Pose2d a, Pose2d b) {
    return Point2D.distance(a.x(), a.y(), b.x(), b.y());
  }

  /** A pose moved along its own axes, and turned. */
  static Pose2d shifted(Pose2d pose, double ahead, double left, double turn) {
    double cos = Math.cos(pose.theta());
    double sin = Math.sin(pose.theta());
    return new Pose2d(
        pose.x() + ahead * cos - left * sin,
        pose.y() + ahead * sin + left * cos,
        pose.theta() + turn);
  }

  boolean isNothing() {
    return length < NOTHING && Math.abs(turn) < NOTHING;
  }

  /** The pose after a share of it, from 0 to 1. */
  Pose2d at(double share) {
    double theta = from.theta() + share * turn;
    if (radius == 0) {
      return new Pose2d(
          from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()), theta);
    }
    return new Pose2d(
        from.x() + radius * (Math.sin(theta) - Math.sin(from.theta())),
        from.y() - radius * (Math.cos(theta) - Math.cos(from.theta())),
        theta);
  }

  /** How far it moves across the way that the robot faces. */
  double slide() {
    if (radius != 0) {
      return 0;
    }
    double theta = from.theta() + turn / 2;
    return Math.abs((to.y() - from.y()) * Math.cos(theta) - (to.x() - from.x()) * Math.sin(theta));
  }
}
