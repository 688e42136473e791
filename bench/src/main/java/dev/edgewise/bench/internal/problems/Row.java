package dev.edgewise.bench.internal.problems;

import java.util.Map;
import java.util.Optional;

/**
 * A problem as its file states it.
 *
 * @param name the user's own text
 * @param origin the file and line, for messages
 * @param options by the names of the flags
 * @param known what the file says of the answer
 * @param defect why the row cannot be used, if that is plain already
 */
public record Row(
    String name, String origin, Map<String, String> options, Known known, Optional<String> defect) {

  private static final String DRAWN = "drawn at random";

  static Row drawn(int number, Map<String, String> options) {
    return new Row("random-" + number, DRAWN, options, Known.nothing(), Optional.empty());
  }

  static Row defective(String name, String origin, String defect) {
    return new Row(name, origin, Map.of(), Known.nothing(), Optional.of(defect));
  }

  public boolean isDrawn() {
    return origin.equals(DRAWN);
  }

  Row named(String other) {
    return new Row(other, origin, options, known, defect);
  }
}
