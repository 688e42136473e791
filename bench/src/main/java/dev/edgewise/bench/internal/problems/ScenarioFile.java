package dev.edgewise.bench.internal.problems;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.spi.io.TextLines;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A MovingAI scenario: bucket, map, width, height, start x and y, goal x and y, length. */
final class ScenarioFile {
  private static final int NUMBERS = 7;

  private ScenarioFile() {}

  static boolean beginsWith(String firstLine) {
    return firstLine.strip().matches("(?i)version[\\s,;]+[\\d.]+[\\s,;]*");
  }

  static List<Row> read(Path file, TextLines lines) {
    List<Row> rows = new ArrayList<>();
    for (String line = lines.next(); line != null; line = lines.next()) {
      String name = ProblemFile.stem(file) + "-" + (rows.size() + 1);
      String origin = file + " line " + lines.lineNumber();
      try {
        rows.add(row(file, name, origin, line));
      } catch (InvalidInputException e) {
        rows.add(Row.defective(name, origin, String.valueOf(e.getMessage())));
      }
    }
    return rows;
  }

  private static Row row(Path file, String name, String origin, String line) {
    List<String> fields = List.of(line.split("[\\s\\h;]+", -1));
    int firstNumber = fields.size() - NUMBERS;
    if (firstNumber < 2) {
      throw new InvalidInputException("a scenario's row has 9 fields, not " + fields.size());
    }
    // A map's name may have spaces, and folders that exist only on its author's machine.
    String map = String.join(" ", fields.subList(1, firstNumber));
    map = map.substring(Math.max(map.lastIndexOf('/'), map.lastIndexOf('\\')) + 1);
    List<String> numbers = fields.subList(firstNumber, fields.size());
    return new Row(
        name,
        origin,
        Map.of(
            "map", ProblemFile.beside(file, map),
            "start", numbers.get(2) + "," + numbers.get(3),
            "goal", numbers.get(4) + "," + numbers.get(5)),
        Known.read(Map.of("optimal", numbers.get(6).replace(',', '.'))),
        Optional.empty());
  }
}
