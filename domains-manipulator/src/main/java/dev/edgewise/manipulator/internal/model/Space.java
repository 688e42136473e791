package dev.edgewise.manipulator.internal.model;

import dev.edgewise.manipulator.Configuration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * A box of configurations.
 *
 * @param lower one corner
 * @param upper the other
 */
public record Space(Configuration lower, Configuration upper) {
  /** Limits in URDF files are rounded. */
  static final double SLACK = 1e-4;

  /** How far an encoder may put a start beyond a limit, in radians. A slide gets a tenth. */
  public static final double OVERSHOOT = 0.05;

  /** How far a joint that could turn further may stray beyond the range of its motion. */
  private static final double USEFUL_TURN = 1.5 * Math.PI;

  /** The joints' limits, which may be infinite. */
  static Space limitsOf(List<Joint> joints) {
    return new Space(
        each(joints.size(), joint -> joints.get(joint).lower()),
        each(joints.size(), joint -> joints.get(joint).upper()));
  }

  /** What a path keeps to. Its ends may be a little beyond, where a limit is soft. */
  public static Space rangesOf(List<Joint> joints) {
    return new Space(
        each(joints.size(), joint -> joints.get(joint).range().lower()),
        each(joints.size(), joint -> joints.get(joint).range().upper()));
  }

  /** The least box with both points in it. */
  static Space spanning(Configuration one, Configuration other) {
    return new Space(
        each(one.size(), joint -> Math.min(one.get(joint), other.get(joint))),
        each(one.size(), joint -> Math.max(one.get(joint), other.get(joint))));
  }

  /** The finite box in which to look for a way between two points. */
  public static Space around(List<Joint> joints, Configuration start, Configuration goal) {
    Space tolerated = limitsOf(joints);
    Space limits =
        rangesOf(joints)
            .including(List.of(tolerated.clamped(start::get), tolerated.clamped(goal::get)));
    Space motion = spanning(start, goal);
    IntToDoubleFunction stray =
        joint ->
            joints.get(joint).kind() == Joint.Kind.PRISMATIC
                ? Double.POSITIVE_INFINITY
                : USEFUL_TURN;
    return new Space(
        limits.clamped(joint -> motion.lower.get(joint) - stray.applyAsDouble(joint)),
        limits.clamped(joint -> motion.upper.get(joint) + stray.applyAsDouble(joint)));
  }

  /** The summed length of a path's straight segments. */
  public static double length(List<Configuration> path) {
    return IntStream.range(1, path.size())
        .mapToDouble(index -> path.get(index - 1).distanceTo(path.get(index)))
        .sum();
  }

  public boolean contains(Configuration point) {
    return contains(point, SLACK);
  }

  /** Whether a point is inside, or no further outside than a start may be. */
  boolean isNear(Configuration point) {
    return contains(point, OVERSHOOT + SLACK);
  }

  /** The least box with this one and some points in it. */
  public Space including(List<Configuration> points) {
    Space box = this;
    for (Configuration point : points) {
      if (!box.contains(point)) {
        box = new Space(spanning(box.lower, point).lower, spanning(box.upper, point).upper);
      }
    }
    return box;
  }

  private boolean contains(Configuration point, double slack) {
    if (point.size() != lower.size()) {
      return false;
    }
    for (int joint = 0; joint < point.size(); joint++) {
      double value = point.get(joint);
      if (!Double.isFinite(value)
          || value < lower.get(joint) - slack
          || value > upper.get(joint) + slack) {
        return false;
      }
    }
    return true;
  }

  /**
   * A uniform point. The same random numbers give the very same point in most boxes that are alike,
   * so that a roadmap keeps its vertices when its start moves.
   */
  public Configuration uniform(RandomGenerator random) {
    return each(
        lower.size(), joint -> uniform(lower.get(joint), upper.get(joint), random.nextLong()));
  }

  public Configuration clamped(IntToDoubleFunction value) {
    return each(
        lower.size(),
        joint ->
            Math.max(lower.get(joint), Math.min(upper.get(joint), value.applyAsDouble(joint))));
  }

  /** A draw stands for points that repeat along the whole axis. The first to hit the range wins. */
  private static double uniform(double low, double high, long seed) {
    if (high - low < SLACK) {
      return low;
    }
    double period = Math.scalb(2.0, Math.getExponent(high - low));
    Random draws = new Random(seed);
    while (true) {
      double offset = period * draws.nextDouble();
      double value = offset + period * Math.ceil((low - offset) / period);
      if (value <= high) {
        return value;
      }
    }
  }

  private static Configuration each(int joints, IntToDoubleFunction value) {
    double[] values = new double[joints];
    Arrays.setAll(values, value);
    return Configuration.of(values);
  }
}
