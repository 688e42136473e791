package dev.edgewise.manipulator.internal.model;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.manipulator.internal.geometry.Pose;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A joint of a URDF: child pose = parent pose · origin · motion.
 *
 * @param name its own
 * @param kind how it moves
 * @param parent the link above
 * @param child the link below
 * @param placement its origin and axis
 * @param range the values that a path keeps to
 * @param tolerated the values that a start or a goal may have: a little more, beyond a soft limit
 * @param mimic whom it follows, if it is no degree of freedom of its own
 */
public record Joint(
    String name,
    Kind kind,
    String parent,
    String child,
    Placement placement,
    Range range,
    Range tolerated,
    @Nullable Mimic mimic) {

  /** URDF's types. A joint is continuous only if a whole turn leaves its mimics as they were. */
  public enum Kind {
    FIXED,
    REVOLUTE,
    CONTINUOUS,
    PRISMATIC
  }

  /**
   * value = multiplier · leader + offset.
   *
   * @param leader a joint's name
   * @param multiplier as in URDF
   * @param offset likewise
   */
  public record Mimic(String leader, double multiplier, double offset) {}

  /**
   * A joint's limits.
   *
   * @param lower the least value; minus infinity if the joint is continuous
   * @param upper the greatest
   * @param setBy what has made them tighter than the joint's own, or empty text
   */
  public record Range(double lower, double upper, String setBy) {
    /** The part between two values, for which {@code cause} is to blame if it is not the whole. */
    public Range within(double least, double most, String cause) {
      return least <= lower && most >= upper
          ? this
          : new Range(Math.max(lower, least), Math.min(upper, most), cause);
    }
  }

  /** An origin, and a unit axis in the frame after it. The arrays are never changed. */
  public static final class Placement {
    final double[] origin;
    final double[] axis;

    public Placement(double[] origin, double[] axis) {
      this.origin = origin;
      this.axis = axis;
    }
  }

  /** The least value that is tolerated. */
  public double lower() {
    return tolerated.lower;
  }

  public double upper() {
    return tolerated.upper;
  }

  /** With finite limits, which make a continuous joint revolute. */
  public Joint within(double least, double most, String cause) {
    Kind bounded = kind == Kind.CONTINUOUS ? Kind.REVOLUTE : kind;
    return new Joint(
        name,
        bounded,
        parent,
        child,
        placement,
        range.within(least, most, cause),
        tolerated.within(least, most, cause),
        mimic);
  }

  public Joint withMimic(Mimic rule) {
    return new Joint(name, kind, parent, child, placement, range, tolerated, rule);
  }

  /** Whether it is a degree of freedom. */
  public boolean isActive() {
    return kind != Kind.FIXED && mimic == null;
  }

  /** Where it stands if nothing says otherwise. */
  public double nearestToZero() {
    return Math.max(range.lower, Math.min(range.upper, 0));
  }

  /** How far a value is beyond those that are tolerated; negative if it is within them. */
  public double excess(double value) {
    return Math.max(lower() - value, value - upper());
  }

  /** Refuses a value that it cannot take, as part of what the user knows as {@code which}. */
  public void requireWithinLimits(String which, double value) {
    if (!Double.isFinite(value) || value < lower() - Space.SLACK || value > upper() + Space.SLACK) {
      throw new InvalidInputException(
          "the %s is beyond the limits of %s: %s is not from %s to %s%s"
              .formatted(
                  which,
                  name,
                  value,
                  range.lower,
                  range.upper,
                  range.setBy.isEmpty() ? "" : ", as set by " + range.setBy));
    }
  }

  /** What to say of a value that is only tolerated. */
  public Optional<String> warningAt(String which, double value) {
    boolean isBeyond = value < range.lower - Space.SLACK || value > range.upper + Space.SLACK;
    return isBeyond && !range.equals(tolerated)
        ? Optional.of(
            "the %s is a little beyond the soft limits of %s: %s is not from %s to %s"
                .formatted(which, name, value, range.lower, range.upper))
        : Optional.empty();
  }

  void setMotion(double value, double[] out) {
    if (kind == Kind.PRISMATIC) {
      Pose.setTranslation(placement.axis, value, out);
    } else {
      Pose.setRotation(placement.axis, kind == Kind.FIXED ? 0 : value, out);
    }
  }
}
