package dev.edgewise.testkit.internal.planner;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Choices that look random but depend on their arguments alone, so that a failure repeats. */
final class Dice {
  private Dice() {}

  /** A number from 0 to {@code sides - 1}. */
  static int roll(int sides, int... keys) {
    return new SplittableRandom(Arrays.hashCode(keys)).nextInt(sides);
  }
}
