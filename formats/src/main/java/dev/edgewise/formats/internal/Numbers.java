package dev.edgewise.formats.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/**
 * Decimal numbers, the same in any locale. Exporters that obey their user's locale write a decimal
 * comma, and none groups thousands, so a comma between digits is a point.
 */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+(\\.\\d*|,\\d+)?|\\.\\d+)([eE][+-]?\\d+)?");

  /** Beyond any robot, in metres or radians, and far from overflow. */
  private static final double MAX = 1e17;

  private Numbers() {}

  /** Empty unless the text is one number. */
  public static OptionalDouble parse(String text) {
    boolean decimal = text.length() < 100 && DECIMAL.matcher(text).matches();
    double value = decimal ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
    return Math.abs(value) <= MAX ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** Empty unless there are exactly so many numbers. */
  public static Optional<double[]> parse(List<String> texts, int count) {
    double[] values = texts.stream().flatMapToDouble(text -> parse(text).stream()).toArray();
    return texts.size() == count && values.length == count ? Optional.of(values) : Optional.empty();
  }

  /**
   * So many numbers, parted by commas; or by spaces or semicolons, and then with any decimal mark.
   */
  public static Optional<double[]> list(String text, int count) {
    String bare = text.strip().replaceAll("^[\\[(]|[\\])]$", "").strip();
    return parse(List.of(bare.split("[\\s,;]+", count + 1)), count)
        .filter(
            any -> bare.indexOf(',') < 0 || bare.chars().filter(c -> c == ',').count() == count - 1)
        .or(() -> parse(List.of(bare.split("[\\s;]+", count + 1)), count));
  }

  /** A number for a message: no exponent, and no digits that are only rounding. */
  public static String plain(double value) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(12))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** A piece of a user's file for a message: in quotes, and short. */
  public static String quoted(String text) {
    return "'" + (text.length() <= 60 ? text : text.substring(0, 60) + "...") + "'";
  }
}
