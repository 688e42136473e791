package dev.edgewise.lattice.internal.motion;

import dev.edgewise.api.InvalidInputException;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The ways that a robot may face, as angles from the grid's x axis. Immutable. */
public final class Headings {
  static final int MAX_COUNT = 1024;
  private static final double FULL_TURN = 2 * Math.PI;
  private static final double TIE = 1e-12;
  private static final double LEAST_GAP = 1e-4;

  private final double[] angles;

  /** Refuses, by {@code error}, two headings that no pose could tell apart. */
  Headings(double[] given, Function<String, InvalidInputException> error) {
    angles =
        Arrays.stream(given)
            .map(angle -> angle - FULL_TURN * Math.floor(angle / FULL_TURN))
            .toArray();
    for (int a = 0; a < angles.length; a++) {
      for (int b = 0; b < a; b++) {
        if (between(a, b) < LEAST_GAP) {
          throw error.apply("the headings " + b + " and " + a + " have the same angle");
        }
      }
    }
  }

  static Headings even(int count) {
    return new Headings(
        IntStream.range(0, count).mapToDouble(k -> k * (FULL_TURN / count)).toArray(),
        InvalidInputException::new);
  }

  /** The shorter turn from one angle to another: positive to the left. */
  public static double turn(double from, double to) {
    return Math.IEEEremainder(to - from, FULL_TURN);
  }

  public int count() {
    return angles.length;
  }

  public double angle(int heading) {
    return angles[heading];
  }

  /** The angle between two headings, rounded just as SBPL's costs need it. */
  public double between(int a, int b) {
    double turn = Math.abs(angles[b] - angles[a]);
    return turn > Math.PI ? Math.abs(turn - FULL_TURN) : turn;
  }

  /** A tie goes to the left. */
  public int nearest(double angle) {
    int best = 0;
    for (int heading = 1; heading < angles.length; heading++) {
      if (Math.abs(turn(angle + TIE, angles[heading]))
          < Math.abs(turn(angle + TIE, angles[best]))) {
        best = heading;
      }
    }
    return best;
  }
}
