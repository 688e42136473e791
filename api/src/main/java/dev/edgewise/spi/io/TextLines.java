package dev.edgewise.spi.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.edgewise.api.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a text file as people save it: UTF-8 or UTF-16, with or without a byte-order mark,
 * with any line ending. Lines are stripped and blank ones skipped. A legacy code page gets a
 * warning. Not thread-safe.
 */
public final class TextLines implements AutoCloseable {
  private static final int END = -1;
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private static final char UNDECODABLE = '\uFFFD';

  private final String name;
  private final InputStream bytes;
  private final int maxLineLength;
  private final int maxLines;
  private final char[] buffer = new char[8192];
  private @Nullable Reader reader;
  private int position;
  private int limit;
  private int lineNumber;
  private boolean afterCarriageReturn;
  private boolean warned;

  TextLines(String name, InputStream bytes, int maxLineLength, int maxLines) {
    this.name = name;
    this.bytes = bytes;
    this.maxLineLength = maxLineLength;
    this.maxLines = maxLines;
  }

  /**
   * The next line that is not blank, or null at the end.
   *
   * @throws InvalidInputException if the file is not text, is beyond a limit, or cannot be read
   */
  public @Nullable String next() {
    String line = nextUnstripped();
    return line == null ? null : line.strip();
  }

  /** As {@link #next()}, for formats in which leading or trailing white space counts. */
  public @Nullable String nextUnstripped() {
    try {
      for (String line = readLine(); line != null; line = readLine()) {
        if (!line.isBlank()) {
          return line;
        }
      }
      return null;
    } catch (IOException e) {
      throw InputFile.unreadable(name, e);
    }
  }

  /** The number of the line last read, from 1; 0 before any. */
  public int lineNumber() {
    return lineNumber;
  }

  /** An exception to throw, whose message begins with the file and the line last read. */
  public InvalidInputException error(String message) {
    return new InvalidInputException(
        name + (lineNumber == 0 ? "" : " line " + lineNumber) + ": " + message);
  }

  @Override
  public void close() {
    try {
      bytes.close();
    } catch (IOException e) {
      throw InputFile.unreadable(name, e);
    }
  }

  private @Nullable String readLine() throws IOException {
    int c = read();
    if (afterCarriageReturn && c == '\n') {
      c = read();
    }
    if (c == END) {
      return null;
    }
    if (++lineNumber > maxLines) {
      throw error("too many lines; the limit is " + maxLines);
    }
    StringBuilder line = new StringBuilder();
    for (int length = 1; c != END && c != '\n' && c != '\r'; c = read(), length++) {
      if (c == 0) {
        throw error("this is not a text file");
      }
      if (length > maxLineLength) {
        throw error("the line is too long; the limit is " + maxLineLength + " characters");
      }
      if (c == UNDECODABLE && !warned) {
        warned = true;
        // Which legacy code page it is cannot be told, and in a comment it does no harm.
        String message =
            name
                + " line "
                + lineNumber
                + ": some characters are lost, as the file is not UTF-8 or UTF-16; save it as UTF-8";
        System.getLogger("dev.edgewise").log(System.Logger.Level.WARNING, message);
      }
      if (c != BYTE_ORDER_MARK) {
        line.append((char) c);
      }
    }
    afterCarriageReturn = c == '\r';
    return line.toString();
  }

  private int read() throws IOException {
    if (position == limit) {
      if (reader == null) {
        reader = decoder();
      }
      position = 0;
      limit = Math.max(0, reader.read(buffer));
    }
    return position == limit ? END : buffer[position++];
  }

  /** UTF-16 shows in the first two bytes: by its mark, or by the zero half of a Latin letter. */
  private Reader decoder() throws IOException {
    byte[] head = bytes.readNBytes(2);
    Charset charset = UTF_8;
    if (head.length == 2) {
      if ((head[0] == (byte) 0xFF && head[1] == (byte) 0xFE) || (head[0] != 0 && head[1] == 0)) {
        charset = StandardCharsets.UTF_16LE;
      } else if ((head[0] == (byte) 0xFE && head[1] == (byte) 0xFF) || head[0] == 0) {
        charset = StandardCharsets.UTF_16BE;
      }
    }
    return new InputStreamReader(
        new SequenceInputStream(new ByteArrayInputStream(head), bytes), charset);
  }
}
