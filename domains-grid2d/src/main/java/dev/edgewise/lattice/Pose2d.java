package dev.edgewise.lattice;

import static java.util.stream.Collectors.joining;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.formats.internal.Numbers;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.DoubleStream;

/**
 * A place and a direction in a plane.
 *
 * @param x metres
 * @param y metres
 * @param theta radians, from +x towards +y
 */
public record Pose2d(double x, double y, double theta) {
  /**
   * Reads {@code X,Y,THETA}. Spaces or semicolons may part the numbers instead, which may then have
   * decimal commas.
   *
   * @throws InvalidInputException if the text is not three numbers
   */
  public static Pose2d parse(String text) {
    return Numbers.list(text, 3)
        .map(numbers -> new Pose2d(numbers[0], numbers[1], numbers[2]))
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "a pose is x and y in metres and theta in radians, like 1.5,-2,3.14, not "
                        + Numbers.quoted(text)));
  }

  /** As {@link #parse} reads it, to six decimals. */
  @Override
  public String toString() {
    return DoubleStream.of(x, y, theta)
        .mapToObj(
            value ->
                Double.isFinite(value)
                    ? BigDecimal.valueOf(value)
                        .setScale(6, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString()
                    : Double.toString(value))
        .collect(joining(","));
  }
}
