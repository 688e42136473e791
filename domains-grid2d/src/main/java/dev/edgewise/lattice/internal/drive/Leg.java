package dev.edgewise.lattice.internal.drive;

import dev.edgewise.lattice.Pose2d;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The way between two waypoints: a curve, or a primitive that none could replace.
 *
 * @param from the waypoint before it
 * @param to the one after it
 * @param pieces none if they are the same
 * @param style how to make a leg in its place
 * @param cost what smoothing makes small, in cells
 * @param leastGap where it was measured, and at most the gap that is wanted
 * @param tightest where it passes a wall most closely; null if it has room, or is nearest at an end
 */
record Leg(
    Pose2d from,
    Pose2d to,
    List<Piece> pieces,
    Style style,
    double cost,
    double leastGap,
    @Nullable Pose2d tightest) {
  /**
   * What a curve must be like.
   *
   * @param direction 1 forwards, or −1 backwards
   * @param firstRadius of the arc with which it begins
   * @param lastRadius of that with which it ends
   * @param highestValue of a cell that it may cross: what the search paid for on this stretch
   */
  record Style(int direction, double firstRadius, double lastRadius, int highestValue) {
    Style withRadii(double first, double last) {
      return new Style(direction, first, last, highestValue);
    }

    Style withHighestValue(int value) {
      return new Style(direction, firstRadius, lastRadius, value);
    }
  }

  double length() {
    double length = 0;
    for (Piece piece : pieces) {
      length += piece.length();
    }
    return length;
  }

  /** The length that it drives backwards. */
  double reversing() {
    double length = 0;
    for (Piece piece : pieces) {
      length += piece.direction() < 0 ? piece.length() : 0;
    }
    return length;
  }

  /** The pose after a share of its length. */
  Pose2d at(double share) {
    double left = share * length();
    for (Piece piece : pieces) {
      if (left < piece.length()) {
        return piece.at(left / piece.length());
      }
      left -= piece.length();
    }
    return to;
  }
}
