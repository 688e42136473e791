package dev.edgewise.bench.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * A mean over problems.
 *
 * @param value NaN if no problem has a value
 * @param margin half the width of its 95% confidence interval; NaN for fewer than two values
 * @param count the problems that have a value
 * @param outOf all the problems
 */
record Mean(double value, double margin, int count, int outOf) {
  static final String NO_VALUE = "-";

  static Mean of(List<OptionalDouble> perProblem) {
    double[] values = perProblem.stream().flatMapToDouble(OptionalDouble::stream).toArray();
    int count = values.length;
    double mean = Arrays.stream(values).average().orElse(Double.NaN);
    double squares = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
    double margin =
        count < 2
            ? Double.NaN
            : TDistribution.of(count - 1).inverseCumulativeProbability(0.975)
                * Math.sqrt(squares / (count - 1) / count);
    return new Mean(mean, margin, count, perProblem.size());
  }

  /** Such as "12.3 ± 0.4", and "[over 7 of 9]" if some problems have no value. */
  String withInterval() {
    return text(value, true);
  }

  String alone() {
    return text(value, false);
  }

  /** A mean from 0 to 1, always with three decimals, so that a column of them lines up. */
  String asRatio(boolean withInterval) {
    return text(0.5, withInterval);
  }

  private String text(double model, boolean withInterval) {
    if (count == 0) {
      return NO_VALUE;
    }
    String interval = withInterval && count > 1 ? " ± " + like(margin, model) : "";
    return like(value, model) + interval + missing();
  }

  private String missing() {
    return count == outOf ? "" : " [over " + count + " of " + outOf + "]";
  }

  /** With as many decimals as give {@code model} three significant digits. */
  private static String like(double number, double model) {
    int decimals =
        model <= 0 ? 0 : Math.max(0, Math.min(6, 2 - (int) Math.floor(Math.log10(model))));
    return String.format(Locale.ROOT, "%,." + decimals + "f", number);
  }
}
