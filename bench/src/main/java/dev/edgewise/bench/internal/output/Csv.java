package dev.edgewise.bench.internal.output;

import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** Writes lines of CSV. */
public final class Csv {
  private Csv() {}

  public static String line(Stream<String> cells) {
    return CSVFormat.DEFAULT.format(cells.toArray()) + "\n";
  }

  /** A user's text, which a spreadsheet must not take for a formula. */
  static String text(String cell) {
    return !cell.isEmpty() && "=+-@\t\r".indexOf(cell.charAt(0)) >= 0 ? "'" + cell : cell;
  }
}
