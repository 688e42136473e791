package dev.edgewise.bench.internal.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.Locale;
import java.util.OptionalDouble;

/** Values as people and scripts read them, in any locale. */
public final class Words {
  private Words() {}

  /** {@code NO_PATH} gives {@code no-path}. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static double millis(Duration time) {
    return (double) time.getSeconds() * 1e3 + time.getNano() / 1e6;
  }

  public static String time(Duration time) {
    double millis = millis(time);
    return millis >= 1000
        ? String.format(Locale.ROOT, "%.2f s", millis / 1000)
        : String.format(Locale.ROOT, millis >= 1 ? "%.1f ms" : "%.3f ms", millis);
  }

  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** Without an exponent, which spreadsheets may not read; empty if there is no number. */
  public static String plain(OptionalDouble number) {
    if (number.isEmpty()) {
      return "";
    }
    return Double.isInfinite(number.getAsDouble())
        ? "inf"
        : new BigDecimal(number.getAsDouble(), new MathContext(15))
            .stripTrailingZeros()
            .toPlainString();
  }
}
