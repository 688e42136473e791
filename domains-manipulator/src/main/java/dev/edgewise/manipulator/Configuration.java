package dev.edgewise.manipulator;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A value for each planned joint, from the root outwards, in radians or metres. Immutable. */
public final class Configuration {
  private final double[] values;
  private final int hash;

  private Configuration(double[] owned) {
    for (int joint = 0; joint < owned.length; joint++) {
      // Makes -0.0 equal to 0.0.
      owned[joint] += 0.0;
    }
    values = owned;
    hash = Arrays.hashCode(owned);
  }

  /** Copies the values. */
  public static Configuration of(double... values) {
    return new Configuration(values.clone());
  }

  /** The number of joints. */
  public int size() {
    return values.length;
  }

  /** One joint's value. */
  public double get(int joint) {
    return values[joint];
  }

  /** A copy of the values. */
  public double[] toArray() {
    return values.clone();
  }

  /** The length of the straight line to another configuration. */
  public double distanceTo(Configuration other) {
    double sum = 0;
    for (int joint = 0; joint < values.length; joint++) {
      double difference = values[joint] - other.values[joint];
      sum += difference * difference;
    }
    return Math.sqrt(sum);
  }

  /** The point at a share of the straight line to another configuration. */
  public Configuration towards(Configuration other, double share) {
    double[] between = new double[values.length];
    Arrays.setAll(between, joint -> values[joint] + share * (other.values[joint] - values[joint]));
    return new Configuration(between);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Configuration that
        && hash == that.hash
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** The values, between commas. */
  @Override
  public String toString() {
    return Arrays.stream(values).mapToObj(Double::toString).collect(joining(","));
  }
}
