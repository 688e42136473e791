package dev.edgewise.manipulator.internal.model;

import dev.edgewise.manipulator.Configuration;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The box of configurations to plan in.
 *
 * @param lower one corner
 * @param upper the other
 */
public record Space(Configuration lower, Configuration upper) {
  /** Limits in URDF files are rounded. */
  public static final double SLACK = 1e-4;

  /** The summed length of a path's straight segments. */
  public static double length(List<Configuration> path) {
    return IntStream.range(1, path.size())
        .mapToDouble(index -> path.get(index - 1).distanceTo(path.get(index)))
        .sum();
  }

  public boolean contains(Configuration point) {
    for (int joint = 0; joint < point.size(); joint++) {
      if (point.get(joint) < lower.get(joint) - SLACK
          || point.get(joint) > upper.get(joint) + SLACK) {
        return false;
      }
    }
    return true;
  }

  public Configuration uniform(RandomGenerator random) {
    return clamped(
        joint -> lower.get(joint) + random.nextDouble() * (upper.get(joint) - lower.get(joint)));
  }

  public Configuration clamped(IntToDoubleFunction value) {
    double[] values = new double[lower.size()];
    Arrays.setAll(
        values,
        joint ->
            Math.max(lower.get(joint), Math.min(upper.get(joint), value.applyAsDouble(joint))));
    return Configuration.of(values);
  }
}
