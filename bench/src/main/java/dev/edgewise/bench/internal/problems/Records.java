package dev.edgewise.bench.internal.problems;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.spi.io.TextLines;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The rows of a table, one at a time. Broken quotes spoil their own row and no other. */
final class Records {
  private static final int MAX_LINES_PER_ROW = 10;
  private static final int MAX_LENGTH = 16 << 20;

  private final Path path;
  private final TextLines lines;
  private final List<Line> ahead = new ArrayList<>();
  private Line current = new Line(0, "");
  private int length;

  Records(Path path, TextLines lines) {
    this.path = path;
    this.lines = lines;
  }

  /** A line yet to come, where 0 is the next. */
  Optional<String> peek(int distance) {
    while (ahead.size() <= distance) {
      String text = lines.nextUnstripped();
      if (text == null) {
        return Optional.empty();
      }
      length += text.length();
      if (length > MAX_LENGTH) {
        throw lines.error("the file is too long; the limit is " + MAX_LENGTH + " characters");
      }
      ahead.add(new Line(lines.lineNumber(), text));
    }
    return Optional.of(ahead.get(distance).text);
  }

  /** Moves to the next line; false at the end. */
  boolean advance() {
    // Reads ahead here, so that a refusal of the file is never taken for a fault of one row.
    peek(MAX_LINES_PER_ROW);
    if (ahead.isEmpty()) {
      return false;
    }
    current = ahead.remove(0);
    return true;
  }

  String line() {
    return current.text;
  }

  /** The cells of the current line alone; none if its quotes do not match. */
  List<String> cellsOfLine(char separator) {
    return split(current.text, separator).orElse(List.of());
  }

  /** The cells of the row that begins at the current line, with any more lines that it takes. */
  List<String> cells(char separator) {
    StringBuilder text = new StringBuilder(current.text);
    for (int taken = 0; ; text.append(' ').append(ahead.get(taken++).text)) {
      Optional<List<String>> cells = split(text.toString(), separator);
      if (cells.isPresent()) {
        ahead.subList(0, taken).clear();
        return cells.get();
      }
      if (taken == ahead.size()) {
        throw new InvalidInputException("its quotes do not match");
      }
    }
  }

  /** The file and the current line. */
  String place() {
    return path + " line " + current.number;
  }

  InvalidInputException error(String message) {
    return new InvalidInputException(place() + ": " + message);
  }

  private static Optional<List<String>> split(String text, char separator) {
    // Setting a parser up takes far longer than a row without quotes does.
    if (text.indexOf('"') < 0) {
      return Optional.of(Stream.of(text.split("\\" + separator, -1)).map(String::strip).toList());
    }
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).get();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      return Optional.of(parser.stream().flatMap(CSVRecord::stream).map(String::strip).toList());
    } catch (IOException | UncheckedIOException e) {
      return Optional.empty();
    }
  }

  private record Line(int number, String text) {}
}
