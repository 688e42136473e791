package dev.edgewise.manipulator.internal.goal;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.manipulator.internal.model.Joint;

/**
 * The values at which one planned joint may end. A continuous joint's repeat at every turn.
 *
 * @param joint which
 * @param wanted the best of them
 * @param low the least, which may be beyond the joint's limits, or infinite
 * @param high the greatest, likewise
 */
record JointRange(Joint joint, double wanted, double low, double high) {
  static final double TURN = 2 * Math.PI;

  /** A tolerance up to this, in radians or metres, is a {@linkplain Leeway fine} one. */
  private static final double FINE = 0.001;

  /** For what adding turns does to a value. */
  private static final double ROUNDING = 1e-9;

  static JointRange free(Joint joint) {
    return new JointRange(joint, 0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** What is left once a further constraint holds too. */
  JointRange and(Goal.Range range) {
    double value = isFree() ? range.value() : range.value() - turnsTo(range.value());
    double least = Math.max(low, value - range.below());
    double most = Math.min(high, value + range.above());
    if (least > most) {
      throw new InvalidInputException(
          "the goal has constraints on " + joint.name() + " that contradict each other");
    }
    return new JointRange(joint, Math.max(least, Math.min(most, value)), least, most);
  }

  boolean isFree() {
    return Double.isInfinite(low);
  }

  /** Whether a solution has no choice but the wanted value. */
  boolean isPoint(Leeway leeway) {
    return !isFree() && below(leeway) + above(leeway) == 0;
  }

  /** Refuses a range that has no value within the joint's limits. */
  void requireWithinLimits() {
    if (low > joint.upper() || high < joint.lower()) {
      joint.requireWithinLimits("goal", low > joint.upper() ? low : high);
    }
  }

  double distanceFrom(double value) {
    double here = value - turnsTo(value);
    double distance = Math.max(0, Math.max(low - here, here - high));
    return joint.kind() == Joint.Kind.CONTINUOUS && distance < ROUNDING ? 0 : distance;
  }

  /** The least value that a solution may take, on the turn that is nearest to {@code near}. */
  double lowest(double near, Leeway leeway) {
    return isFree() ? joint.range().lower() : allowed(wanted - below(leeway)) + turnsTo(near);
  }

  /** Likewise the greatest. */
  double highest(double near, Leeway leeway) {
    return isFree() ? joint.range().upper() : allowed(wanted + above(leeway)) + turnsTo(near);
  }

  private double below(Leeway leeway) {
    return leeway.of(wanted - low, FINE + ROUNDING);
  }

  private double above(Leeway leeway) {
    return leeway.of(high - wanted, FINE + ROUNDING);
  }

  /** The goal wins over the limits, which it may pass a little where they are rounded or soft. */
  private double allowed(double value) {
    double withinLimits = Math.max(joint.range().lower(), Math.min(joint.range().upper(), value));
    return Math.max(low, Math.min(high, withinLimits));
  }

  /** The whole turns, in radians, that bring this range nearest to a value. */
  private double turnsTo(double value) {
    return joint.kind() == Joint.Kind.CONTINUOUS && !isFree()
        ? TURN * Math.rint((value - (low + high) / 2) / TURN)
        : 0;
  }
}
