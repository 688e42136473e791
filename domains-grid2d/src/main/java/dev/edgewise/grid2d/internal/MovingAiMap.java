package dev.edgewise.grid2d.internal;

import dev.edgewise.formats.internal.Numbers;
import dev.edgewise.spi.io.InputFile;
import dev.edgewise.spi.io.TextLines;
import java.util.BitSet;
import java.util.Locale;

/** Reads the map format of the MovingAI benchmarks: a short header, then a character per cell. */
public final class MovingAiMap {
  private static final int MAX_SIDE = MapLimits.MAX_SIDE;

  /** Room for trailing blanks, and for blank lines between the rows. */
  private static final int MAX_TEXT = 4 * MAX_SIDE;

  private MovingAiMap() {}

  /** The free cells: those whose character is in {@code passable}. */
  public static Bitmap read(InputFile file, String passable) {
    try (TextLines lines = file.openLines(MAX_TEXT, MAX_TEXT)) {
      Size size = readHeader(lines);
      // Grows with the rows that are really there, not with what the header claims.
      BitSet free = new BitSet();
      for (int y = 0; y < size.height; y++) {
        String row = lines.next();
        if (row == null) {
          throw lines.error("the map ends after " + y + " of its " + size.height + " rows");
        }
        if (row.length() != size.width) {
          throw lines.error(
              "this row has " + row.length() + " cells, but the width is " + size.width);
        }
        for (int x = 0; x < size.width; x++) {
          if (passable.indexOf(row.charAt(x)) >= 0) {
            free.set(y * size.width + x);
          }
        }
      }
      if (lines.next() != null) {
        throw lines.error("the map has more rows than its height of " + size.height);
      }
      return new Bitmap(size.width, size.height, free);
    }
  }

  private static Size readHeader(TextLines lines) {
    int width = 0;
    int height = 0;
    boolean empty = true;
    for (String line = lines.next(); line != null; line = lines.next(), empty = false) {
      String[] words = line.toLowerCase(Locale.ROOT).split("[\\s\\h:=,;]+", 2);
      String value = words.length == 2 ? words[1] : "";
      switch (words[0]) {
        case "type" -> {}
        case "width" -> width = side(lines, "width", value);
        case "height" -> height = side(lines, "height", value);
        case "map" -> {
          if (width == 0 || height == 0) {
            throw lines.error("the header gives no " + (height == 0 ? "height" : "width"));
          }
          return new Size(width, height);
        }
        default ->
            throw lines.error(
                "expected a MovingAI header (type octile, height H, width W, map), but found "
                    + Numbers.quoted(line));
      }
    }
    throw lines.error(
        empty
            ? "the file is empty; a MovingAI map begins with 'type octile'"
            : "the file ends in its header, before the line 'map'");
  }

  private static int side(TextLines lines, String name, String text) {
    int side = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
    if (side < 1 || side > MAX_SIDE) {
      throw lines.error(
          "the " + name + " must be from 1 to " + MAX_SIDE + ", but is " + Numbers.quoted(text));
    }
    return side;
  }

  private record Size(int width, int height) {}
}
