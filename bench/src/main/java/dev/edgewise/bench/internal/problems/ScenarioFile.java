package dev.edgewise.bench.internal.problems;

import dev.edgewise.api.InvalidInputException;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A MovingAI scenario: bucket, map, width, height, start x and y, goal x and y, length. */
final class ScenarioFile {
  private static final int NUMBERS = 7;
  private static final int MAX_TITLE_ROWS = 5;
  private static final Pattern VERSION =
      Pattern.compile("(?i)[\\s\"]*+version[\\s,;\"]++\\d[\\d.\\s,;\"]*+");

  private ScenarioFile() {}

  /** False, having taken nothing, unless one of the first lines gives the version. */
  static boolean readIfItIsOne(ProblemFile file, Records records) {
    OptionalInt version =
        IntStream.rangeClosed(0, MAX_TITLE_ROWS)
            .filter(row -> VERSION.matcher(records.peek(row).orElse("")).matches())
            .findFirst();
    for (int row = 0; version.isPresent() && records.advance(); row++) {
      if (row > version.getAsInt() && !records.line().matches("[\\s,;\"]*+")) {
        file.add(null, () -> problem(file, fields(records)));
      }
    }
    return version.isPresent();
  }

  /** Tabs part them, or spaces, or whatever a spreadsheet chose. */
  private static List<String> fields(Records records) {
    return "\t;,"
        .chars()
        .mapToObj(
            separator ->
                records.cellsOfLine((char) separator).stream()
                    .filter(cell -> !cell.isEmpty())
                    .toList())
        .filter(cells -> cells.size() == NUMBERS + 2)
        .findFirst()
        .orElseGet(() -> List.of(records.line().strip().split("\\s+", -1)));
  }

  private static Map<String, String> problem(ProblemFile file, List<String> fields) {
    int firstNumber = fields.size() - NUMBERS;
    if (firstNumber < 2) {
      throw new InvalidInputException("a scenario's row has 9 fields, not " + fields.size());
    }
    // A map's name may have spaces, and folders that exist only on its author's machine.
    String map = String.join(" ", fields.subList(1, firstNumber));
    map = map.substring(Math.max(map.lastIndexOf('/'), map.lastIndexOf('\\')) + 1);
    List<String> numbers = fields.subList(firstNumber, fields.size());
    return Map.of(
        "map",
        file.beside(map),
        "start",
        numbers.get(2) + "," + numbers.get(3),
        "goal",
        numbers.get(4) + "," + numbers.get(5),
        "optimal",
        numbers.get(6).replace(',', '.'));
  }
}
