package dev.edgewise.bench.internal.problems;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.engine.OptionInfo;
import dev.edgewise.spi.io.InputFile;
import dev.edgewise.spi.io.TextLines;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** Reads a file of problems, telling the format by its first line. */
public final class ProblemFile {
  public static final int MAX_ROWS = 200_000;
  static final int MAX_LINE = 16_384;

  private ProblemFile() {}

  /** The rows of a file; {@code options} are those of the domain. */
  static List<Row> read(Path path, List<OptionInfo> options) {
    try (TextLines lines = InputFile.of(path).openLines(MAX_LINE, 2 * MAX_ROWS)) {
      String first = lines.nextUnstripped();
      if (first == null) {
        throw lines.error("the file is empty");
      }
      List<Row> rows =
          ScenarioFile.beginsWith(first)
              ? ScenarioFile.read(path, lines)
              : new CsvProblems(path, lines, options).read(first);
      if (rows.isEmpty() || rows.size() > MAX_ROWS) {
        throw lines.error(
            "a file must hold from 1 to " + MAX_ROWS + " problems, not " + rows.size());
      }
      return rows;
    }
  }

  /** The file's name up to its first dot. */
  static String stem(Path path) {
    return String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\..*", "");
  }

  /** A file named inside another, perhaps on Windows. */
  static String beside(Path file, String name) {
    try {
      return name.startsWith("builtin:")
          ? name
          : file.resolveSibling(name.replace('\\', '/')).toString();
    } catch (InvalidPathException e) {
      throw new InvalidInputException("'" + name + "' is no file name", e);
    }
  }
}
