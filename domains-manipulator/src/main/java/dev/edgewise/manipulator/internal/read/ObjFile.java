package dev.edgewise.manipulator.internal.read;

import dev.edgewise.formats.internal.Numbers;
import dev.edgewise.spi.io.InputFile;
import dev.edgewise.spi.io.TextLines;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Reads the faces of a Wavefront OBJ mesh. */
final class ObjFile {
  private static final int MAX_LINE = 100_000;
  private static final int MAX_VERTICES = 3 * Triangles.MAX;

  /** Looks, names, and points and lines, which have no surface. */
  private static final Set<String> HARMLESS =
      Set.of(
          "", "vt", "vn", "vp", "g", "o", "s", "mg", "mtllib", "usemtl", "maplib", "usemap", "p",
          "l");

  private ObjFile() {}

  static void read(InputFile file, Triangles triangles) {
    List<double[]> vertices = new ArrayList<>();
    try (TextLines lines = file.openLines(MAX_LINE, 8 * Triangles.MAX)) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        List<String> words = List.of(statement(line, lines).split("\\s+", -1));
        String keyword = words.get(0).toLowerCase(Locale.ROOT);
        if (keyword.equals("v")) {
          vertices.add(vertex(words, lines));
        } else if (keyword.equals("f")) {
          triangles.add(words.stream().skip(1).map(word -> corner(word, vertices, lines)).toList());
          if (words.size() <= 3) {
            triangles.warn("a face of fewer than three corners is ignored");
          }
        } else if (!HARMLESS.contains(keyword)) {
          triangles.warn("the statement " + Numbers.quoted(keyword) + " is ignored");
        }
        if (vertices.size() > MAX_VERTICES) {
          throw lines.error("too many vertices; the limit is " + MAX_VERTICES);
        }
      }
    }
  }

  /** The three numbers after a keyword. A weight or a colour may follow. */
  static double[] vertex(List<String> words, TextLines lines) {
    return Numbers.parse(words.subList(1, Math.min(4, words.size())), 3)
        .orElseThrow(() -> lines.error("a vertex is three numbers"));
  }

  /** A line less its comment, and those that backslashes join to it. */
  private static String statement(String first, TextLines lines) {
    StringBuilder whole = new StringBuilder();
    for (String line = first; line != null; line = lines.next()) {
      String bare = line.split("#", 2)[0].strip();
      whole.append(bare);
      if (!bare.endsWith("\\")) {
        break;
      }
      whole.setCharAt(whole.length() - 1, ' ');
      if (whole.length() > MAX_LINE) {
        throw lines.error("the line is too long; the limit is " + MAX_LINE + " characters");
      }
    }
    return whole.toString().strip();
  }

  /** Counted from 1, or backwards from the last vertex so far. */
  private static double[] corner(String word, List<double[]> vertices, TextLines lines) {
    String text = word.split("/", -1)[0];
    int number = text.matches("-?\\d{1,9}") ? Integer.parseInt(text) : 0;
    if (number == 0 || Math.abs(number) > vertices.size()) {
      throw lines.error("there is no vertex " + Numbers.quoted(text));
    }
    return vertices.get(number > 0 ? number - 1 : vertices.size() + number);
  }
}
