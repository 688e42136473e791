package dev.edgewise.grid2d.internal;

import dev.edgewise.formats.internal.Numbers;
import dev.edgewise.spi.io.InputFile;
import dev.edgewise.spi.io.TextLines;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** Reads the map format of the MovingAI benchmarks: a short header, then a character per cell. */
public final class MovingAiMap {
  private static final int MAX_SIDE = MapLimits.MAX_SIDE;

  /** Room for trailing blanks, and for blank lines between the rows. */
  private static final int MAX_TEXT = 4 * MAX_SIDE;

  private MovingAiMap() {}

  /** The cells whose character is in {@code passable} are free. */
  public static GridCells read(InputFile file, String passable, TerrainTable terrain) {
    try (TextLines lines = file.openLines(MAX_TEXT, MAX_TEXT)) {
      Size size = readHeader(lines);
      String priced = terrain.characters();
      if (!terrain.isEmpty()) {
        MapLimits.require(size.width, size.height, why -> lines.error("with a terrain, " + why));
      }
      // These grow with the rows that are really there, not with what the header claims.
      BitSet free = new BitSet();
      byte[][] kinds = new byte[size.height][];
      BitSet seen = new BitSet();
      for (int y = 0; y < size.height; y++) {
        String row = nextRow(lines, y, size);
        for (int x = 0; x < size.width; x++) {
          if (passable.indexOf(row.charAt(x)) >= 0) {
            free.set(y * size.width + x);
          }
        }
        if (!terrain.isEmpty()) {
          kinds[y] = kindsOf(row, priced);
          row.chars().forEach(seen::set);
        }
      }
      if (lines.next() != null) {
        throw lines.error("the map has more rows than its height of " + size.height);
      }
      double[] factors =
          DoubleStream.concat(
                  DoubleStream.of(1),
                  terrain.factors().values().stream().mapToDouble(factor -> factor))
              .toArray();
      return new GridCells(
          new Bitmap(size.width, size.height, free),
          terrain.isEmpty() ? (x, y) -> 1 : (x, y) -> factors[Byte.toUnsignedInt(kinds[y][x])],
          unusedFactors(file, priced, passable, seen));
    }
  }

  private static String nextRow(TextLines lines, int y, Size size) {
    String row = lines.next();
    if (row == null) {
      throw lines.error("the map ends after " + y + " of its " + size.height + " rows");
    }
    if (row.length() != size.width) {
      throw lines.error("this row has " + row.length() + " cells, but the width is " + size.width);
    }
    return row;
  }

  /** Each cell's place in {@code priced}, from 1; or 0. */
  private static byte[] kindsOf(String row, String priced) {
    byte[] kinds = new byte[row.length()];
    for (int x = 0; x < kinds.length; x++) {
      kinds[x] = (byte) (priced.indexOf(row.charAt(x)) + 1);
    }
    return kinds;
  }

  /**
   * One table may serve many maps, so a character that this one lacks is doubtful only by its case.
   */
  private static List<String> unusedFactors(
      InputFile file, String priced, String passable, BitSet seen) {
    List<String> warnings = new ArrayList<>();
    for (int index = 0; index < priced.length(); index++) {
      char own = priced.charAt(index);
      char other =
          Character.isUpperCase(own) ? Character.toLowerCase(own) : Character.toUpperCase(own);
      if (seen.get(own) && passable.indexOf(own) < 0) {
        warnings.add(
            "%s: '%s' has a factor, but stays blocked, as it is not among the passable characters"
                .formatted(file, own));
      } else if (!seen.get(own) && seen.get(other) && priced.indexOf(other) < 0) {
        warnings.add(
            "%s: '%s' has a factor, but the map has only '%s'; case counts"
                .formatted(file, own, other));
      }
    }
    return warnings;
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
