package dev.edgewise.bench.internal.problems;

import dev.edgewise.api.InvalidInputException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * What a problem file says of the answer.
 *
 * @param optimal the least cost; infinite if there is no path
 * @param tolerance how far the true optimum may be from it, given the digits printed
 * @param optimalEdges the fewest edges on an optimal path
 * @param mustEvaluate the edges that any proof without estimates evaluates
 */
public record Known(
    OptionalDouble optimal,
    double tolerance,
    OptionalDouble optimalEdges,
    OptionalDouble mustEvaluate) {

  static final List<String> COLUMNS = List.of("optimal", "optimal_edges", "must_evaluate");

  static Known nothing() {
    return read(Map.of());
  }

  /** Reads the {@link #COLUMNS} that are there. */
  static Known read(Map<String, String> cells) {
    OptionalDouble optimal = number(cells, "optimal");
    boolean finite = Double.isFinite(optimal.orElse(Double.NaN));
    return new Known(
        optimal,
        finite ? tolerance(new BigDecimal(cells.get("optimal"))) : 0,
        number(cells, "optimal_edges"),
        number(cells, "must_evaluate"));
  }

  /** How many evaluations, one after the other, no proof on this many threads can do without. */
  public OptionalDouble limit(int threads) {
    return optimalEdges.isPresent() && mustEvaluate.isPresent()
        ? OptionalDouble.of(
            Math.max(optimalEdges.getAsDouble(), mustEvaluate.getAsDouble() / threads))
        : OptionalDouble.empty();
  }

  /** Files round to a number of decimals, or to six significant digits without trailing zeros. */
  private static double tolerance(BigDecimal printed) {
    double value = printed.doubleValue();
    double byDecimals = printed.scale() > 0 ? 0.6 * Math.pow(10, -printed.scale()) : 0;
    double byDigits = (printed.precision() <= 6 ? 1e-5 : 1e-9) * value;
    return Math.max(1e-6 * Math.min(1, value), Math.max(byDecimals, byDigits));
  }

  private static OptionalDouble number(Map<String, String> cells, String column) {
    String text = cells.get(column);
    if (text == null) {
      return OptionalDouble.empty();
    }
    if (column.equals("optimal") && text.matches("(?i)inf(inity)?|none")) {
      return OptionalDouble.of(Double.POSITIVE_INFINITY);
    }
    if (!text.matches("\\+?(\\d{1,40}\\.?\\d{0,40}|\\.\\d{1,40})([eE][+-]?\\d{1,2})?")) {
      throw new InvalidInputException(
          column + " must be a number of 0 or more, but is '%.60s'".formatted(text));
    }
    return OptionalDouble.of(Double.parseDouble(text));
  }
}
