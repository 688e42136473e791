package dev.edgewise.manipulator.internal.model;

import java.util.Map;

/**
 * How much larger the links count against obstacles. Against each other they keep their size.
 *
 * @param least the metres that every link keeps
 * @param metres by link, where that is more
 * @param scales by link, for each of its shapes about its own middle
 */
public record Padding(double least, Map<String, Double> metres, Map<String, Double> scales) {
  public static final Padding NONE = new Padding(0, Map.of(), Map.of());

  /** Beyond this many metres, another unit was meant. */
  public static final int MAX = 10;

  public Padding atLeast(double other) {
    return new Padding(other, metres, scales);
  }

  double of(String link) {
    return Math.max(least, metres.getOrDefault(link, 0.0));
  }

  double scaleOf(String link) {
    return scales.getOrDefault(link, 1.0);
  }

  boolean keepsAnyDistance() {
    return least > 0 || !metres.isEmpty();
  }
}
