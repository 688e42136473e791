package dev.edgewise.bench.internal.problems;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.engine.OptionInfo;
import dev.edgewise.spi.io.TextLines;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Problems as a table whose columns are options. Reads what spreadsheets save, too: semicolons or
 * tabs, decimal commas, title rows and empty rows.
 */
final class CsvProblems {
  private static final int MAX_TITLE_ROWS = 20;

  private final Path file;
  private final TextLines lines;
  private final Map<String, OptionInfo> options = new HashMap<>();

  /** Every column's name, by its letters alone. */
  private final Map<String, String> names = new HashMap<>();

  private char separator;
  private List<String> columns = List.of();

  CsvProblems(Path file, TextLines lines, List<OptionInfo> known) {
    this.file = file;
    this.lines = lines;
    known.forEach(option -> options.put(option.name(), option));
    Stream.of(options.keySet(), Known.COLUMNS, List.of("problem"))
        .flatMap(Collection::stream)
        .forEach(name -> names.put(letters(name), name));
  }

  List<Row> read(String firstLine) {
    readHeader(firstLine);
    List<Row> rows = new ArrayList<>();
    for (String line = lines.nextUnstripped(); line != null; line = lines.nextUnstripped()) {
      String fallback = ProblemFile.stem(file) + "-" + (rows.size() + 1);
      String origin = file + " line " + lines.lineNumber();
      Map<String, String> cells = new LinkedHashMap<>();
      try {
        fill(cells, split(line, separator));
        if (!cells.isEmpty()) {
          rows.add(row(cells, fallback, origin));
        }
      } catch (InvalidInputException e) {
        String name = cells.getOrDefault("problem", fallback);
        rows.add(Row.defective(name, origin, String.valueOf(e.getMessage())));
      }
    }
    return rows;
  }

  /** The header is the first row in which most cells are names of columns. */
  private void readHeader(String firstLine) {
    String line = firstLine;
    for (int row = 0; line != null && row < MAX_TITLE_ROWS; row++, line = lines.nextUnstripped()) {
      for (char candidate : new char[] {',', ';', '\t', '|'}) {
        List<String> cells = splitOrNothing(line, candidate);
        long named = cells.stream().filter(cell -> names.containsKey(letters(cell))).count();
        if (named > 0 && 2 * named >= cells.stream().filter(cell -> !cell.isEmpty()).count()) {
          separator = candidate;
          columns = columnNames(cells);
          return;
        }
      }
    }
    throw new InvalidInputException(
        file
            + " is neither a MovingAI scenario nor a CSV file with a header like problem,start,goal");
  }

  private List<String> columnNames(List<String> header) {
    List<String> result = new ArrayList<>();
    for (String cell : header) {
      String name = cell.isEmpty() ? "" : names.get(letters(cell));
      if (name == null) {
        throw lines.error(
            "the column '%s' is no option; choose from %s"
                .formatted(cell, String.join(", ", new TreeSet<>(names.values()))));
      }
      if (!name.isEmpty() && result.contains(name)) {
        throw lines.error("the column '" + name + "' is there twice");
      }
      result.add(name);
    }
    return result;
  }

  private void fill(Map<String, String> cells, List<String> values) {
    for (int index = 0; index < values.size(); index++) {
      if (!values.get(index).isEmpty()) {
        if (index >= columns.size() || columns.get(index).isEmpty()) {
          throw new InvalidInputException(
              "cell "
                  + (index + 1)
                  + " has no column; a value with a '"
                  + separator
                  + "' needs quotes");
        }
        cells.put(columns.get(index), values.get(index));
      }
    }
  }

  private Row row(Map<String, String> cells, String fallbackName, String origin) {
    Map<String, String> values = new LinkedHashMap<>();
    cells.forEach((column, text) -> values.put(column, normalised(column, text)));
    Known known = Known.read(values);
    values.keySet().retainAll(options.keySet());
    return new Row(
        cells.getOrDefault("problem", fallbackName), origin, values, known, Optional.empty());
  }

  private String normalised(String column, String text) {
    OptionInfo option = options.get(column);
    if (option != null && option.isFile()) {
      return ProblemFile.beside(file, text);
    }
    boolean numeric = option == null ? Known.COLUMNS.contains(column) : option.isNumeric();
    // Among commas that separate, 1,500 could also be fifteen hundred.
    boolean ambiguous = separator == ',' && text.matches("[1-9]\\d{0,2}(,\\d{3})+");
    return numeric && !ambiguous ? text.replace(',', '.') : text;
  }

  private static List<String> splitOrNothing(String line, char separator) {
    try {
      return split(line, separator);
    } catch (InvalidInputException e) {
      return List.of();
    }
  }

  private static List<String> split(String line, char separator) {
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).get();
    try (CSVParser parser = CSVParser.parse(line, format)) {
      return parser.stream()
          .flatMap(CSVRecord::stream)
          .map(cell -> cell.replace('\u00A0', ' ').strip())
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw new InvalidInputException("its quotes do not match", e);
    }
  }

  private static String letters(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[-_\\s]", "");
  }
}
