package dev.edgewise.lattice.internal.drive;

import dev.edgewise.lattice.Pose2d;
import java.util.ArrayList;
import java.util.List;

/**
 * The ways between two poses that are made of two arcs and a straight line or a third arc between
 * them (Dubins, 1957). The first and the last arc may differ in radius, and one of radius 0 is a
 * turn in place.
 */
final class Curves {

  private final Pose2d from;
  private final Pose2d to;
  private final int direction;
  private final List<List<Piece>> found = new ArrayList<>();

  private Curves(Pose2d from, Pose2d to, int direction) {
    this.from = from;
    this.to = to;
    this.direction = direction;
  }

  /** All of them that go in one direction, 1 or −1. */
  static List<List<Piece>> between(
      Pose2d from, Pose2d to, int direction, double firstRadius, double lastRadius) {
    Curves curves = new Curves(from, to, direction);
    for (int first = firstRadius == 0 ? 1 : -1; first <= 1; first += 2) {
      for (int last = lastRadius == 0 ? 1 : -1; last <= 1; last += 2) {
        curves.addAround(first * firstRadius, last * lastRadius);
      }
    }
    return curves.found;
  }

  /** Takes two signed radii, which place the circles. */
  private void addAround(double first, double last) {
    Pose2d a = Piece.shifted(from, 0, first, 0);
    Pose2d b = Piece.shifted(to, 0, last, 0);
    double apart = Piece.distance(a, b);
    double across = last - first;
    if (apart < Math.abs(across) - Piece.NOTHING) {
      return;
    }
    if (apart < Piece.NOTHING) {
      add(arc(from, to, first));
      return;
    }
    double bearing = Math.atan2(b.y() - a.y(), b.x() - a.x());
    double straight = Math.sqrt(Math.max(0, apart * apart - across * across));
    double theta = bearing - Math.atan2(across, direction * straight);
    Pose2d leave = onCircle(a, first, theta);
    Pose2d arrive = onCircle(b, last, theta);
    add(
        arc(from, leave, first),
        new Piece(leave, arrive, 0, 0, straight, direction),
        arc(arrive, to, last));
    if (across == 0 && apart < 4 * Math.abs(first)) {
      double spread = Math.acos(apart / (4 * Math.abs(first)));
      double quarter = Math.copySign(Math.PI / 2, first);
      for (int side = -1; side <= 1; side += 2) {
        Pose2d in = onCircle(a, first, bearing + side * spread + quarter);
        Pose2d out = onCircle(b, last, bearing - side * spread - quarter);
        add(arc(from, in, first), arc(in, out, -first), arc(out, to, last));
      }
    }
  }

  private static Pose2d onCircle(Pose2d centre, double radius, double theta) {
    return new Pose2d(
        centre.x() + radius * Math.sin(theta), centre.y() - radius * Math.cos(theta), theta);
  }

  private Piece arc(Pose2d start, Pose2d end, double radius) {
    double turn = Piece.turn(start.theta(), end.theta());
    if (radius == 0) {
      return new Piece(start, end, turn, 0, 0, 0);
    }
    if (Math.abs(turn) < Piece.NOTHING) {
      turn = 0;
    } else if (turn * radius * direction < 0) {
      turn -= Math.copySign(Piece.FULL_TURN, turn);
    }
    return new Piece(start, end, turn, radius, Math.abs(turn * radius), direction);
  }

  private void add(Piece... pieces) {
    List<Piece> curve = new ArrayList<>(pieces.length);
    for (Piece piece : pieces) {
      if (!piece.isNothing()) {
        curve.add(piece);
      }
    }
    found.add(curve);
  }
}
