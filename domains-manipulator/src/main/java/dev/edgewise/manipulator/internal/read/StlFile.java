package dev.edgewise.manipulator.internal.read;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.formats.internal.Numbers;
import dev.edgewise.spi.io.InputFile;
import dev.edgewise.spi.io.TextLines;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads an STL mesh, binary or text. */
final class StlFile {
  private static final int MAX_LINE = 10_000;
  private static final int HEADER = 84;
  private static final int TRIANGLE = 50;

  private StlFile() {}

  /** A binary file may begin with "solid" too, but text has no zero byte where the count is. */
  static void read(InputFile file, Triangles triangles) {
    try (InputStream in = new BufferedInputStream(file.open())) {
      byte[] header = in.readNBytes(HEADER);
      String start = new String(header, StandardCharsets.ISO_8859_1);
      boolean wide = start.toLowerCase(Locale.ROOT).contains("s\0o\0l\0i\0d");
      boolean packed = start.startsWith("\u001f\u008b\b");
      if (header.length < HEADER
          || wide
          || packed
          || (start.matches("(?is).{0,3}\\s*solid.*") && header[HEADER - 1] > 0)) {
        readText(file, triangles);
        return;
      }
      long count = Integer.toUnsignedLong(littleEndian(header).getInt(HEADER - Integer.BYTES));
      if (count > Triangles.MAX) {
        throw new InvalidInputException(
            file + " claims " + count + " triangles; the limit is " + Triangles.MAX);
      }
      for (int index = 0; index < count; index++) {
        ByteBuffer bytes = littleEndian(in.readNBytes(TRIANGLE));
        if (bytes.capacity() < TRIANGLE) {
          throw new InvalidInputException(file + " ends before its " + count + " triangles do");
        }
        // Each triangle begins with a normal, which is not needed.
        bytes.position(3 * Float.BYTES);
        triangles.add(List.of(point(bytes), point(bytes), point(bytes)));
      }
      if (in.readNBytes(TRIANGLE).length == TRIANGLE) {
        triangles.warn("what follows the " + count + " triangles that it claims is ignored");
      }
    } catch (IOException e) {
      throw new InvalidInputException(file + " cannot be read: " + e.getMessage(), e);
    }
  }

  private static void readText(InputFile file, Triangles triangles) {
    List<double[]> corners = new ArrayList<>();
    boolean inLoop = false;
    String keyword = "";
    try (TextLines lines = file.openLines(MAX_LINE, 16 * Triangles.MAX)) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        List<String> words = List.of(line.split("\\s+", -1));
        keyword = words.get(0).toLowerCase(Locale.ROOT);
        switch (keyword) {
          case "vertex" -> corners.add(ObjFile.vertex(words, lines));
          case "outer" -> inLoop = true;
          case "endloop", "endfacet" -> inLoop = false;
          case "solid", "facet", "endsolid", "end", "color" -> {}
          default -> triangles.warn("the unknown word " + Numbers.quoted(keyword) + " is ignored");
        }
        if ((!inLoop && corners.size() >= 3) || corners.size() > Triangles.MAX_CORNERS) {
          triangles.add(corners);
          corners.clear();
        } else if (keyword.startsWith("end") && !corners.isEmpty()) {
          throw lines.error("a facet has three vertices");
        }
      }
    }
    if (!corners.isEmpty()) {
      throw new InvalidInputException(file + " ends within a facet");
    }
    if (triangles.count() > 0 && !keyword.equals("endsolid") && !keyword.equals("end")) {
      triangles.warn("it does not end with endsolid, so it may have been cut short");
    }
  }

  private static double[] point(ByteBuffer bytes) {
    return new double[] {bytes.getFloat(), bytes.getFloat(), bytes.getFloat()};
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
