package dev.edgewise.manipulator.internal.read;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Decimal numbers, the same in any locale. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

  /** Beyond any robot, in metres or radians, and far from overflow. */
  private static final double MAX = 1e17;

  private Numbers() {}

  /** Empty unless the text is one number. */
  public static OptionalDouble parse(String text) {
    boolean decimal = text.length() < 100 && DECIMAL.matcher(text).matches();
    return decimal && Math.abs(Double.parseDouble(text)) <= MAX
        ? OptionalDouble.of(Double.parseDouble(text))
        : OptionalDouble.empty();
  }

  /** Empty unless there are exactly so many numbers. */
  public static Optional<double[]> parse(List<String> texts, int count) {
    double[] values = texts.stream().flatMapToDouble(text -> parse(text).stream()).toArray();
    return texts.size() == count && values.length == count ? Optional.of(values) : Optional.empty();
  }
}
