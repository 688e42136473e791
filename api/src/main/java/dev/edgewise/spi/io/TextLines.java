package dev.edgewise.spi.io;

import dev.edgewise.api.InvalidInputException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * The lines or words of a text file as people save it: UTF-8 or UTF-16, with or without a
 * byte-order mark, with any line ending, and gzipped or not. Lines are stripped and blank ones
 * skipped. Other bytes are read as Windows-1252, with a warning. Not thread-safe.
 */
public final class TextLines implements AutoCloseable {
  private static final int END = -1;

  private final String name;
  private final TextDecoder text;
  private final int maxLineLength;
  private final int maxLines;
  private final char[] buffer = new char[8192];
  private final StringBuilder piece = new StringBuilder();
  private int position;
  private int limit;
  private int lineNumber;
  private boolean atLineStart = true;

  TextLines(String name, InputStream bytes, int maxLineLength, int maxLines) {
    this.name = name;
    this.text = new TextDecoder(name, bytes);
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
    for (int c = read(); c != END; c = read()) {
      piece.setLength(0);
      for (; c != END && c != '\n'; c = read()) {
        piece.append((char) c);
        requireShort(piece.length(), "the line");
      }
      String line = piece.toString();
      if (!line.isBlank()) {
        return line;
      }
    }
    return null;
  }

  /**
   * The next word, on this line or a later one, or null at the end. Lines may then have any length:
   * the limit holds for each word, and for the space before it.
   *
   * @param separators the characters that part words, besides white space
   * @throws InvalidInputException if the file is not text, is beyond a limit, or cannot be read
   */
  public @Nullable String nextWord(String separators) {
    int c = read();
    for (int gap = 1; c != END && separates(c, separators); c = read()) {
      requireShort(gap++, "the blank space");
    }
    piece.setLength(0);
    for (; c != END && !separates(c, separators); c = read()) {
      piece.append((char) c);
      requireShort(piece.length(), "the word");
    }
    // The end of the line belongs to whoever asks for the rest of it.
    if (c == '\n') {
      position--;
      atLineStart = false;
    }
    return piece.isEmpty() ? null : piece.toString();
  }

  /** Skips what is left of the line of the last word, such as a comment. */
  public void skipRestOfLine() {
    for (int length = 1; !atLineStart && read() != END; length++) {
      requireShort(length, "the line");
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
    text.close();
  }

  private static boolean separates(int c, String separators) {
    return c <= ' ' || separators.indexOf(c) >= 0;
  }

  private void requireShort(int length, String what) {
    if (length > maxLineLength) {
      throw error(what + " is too long; the limit is " + maxLineLength + " characters");
    }
  }

  private int read() {
    if (position == limit) {
      position = 0;
      limit = text.read(buffer);
      if (limit == 0) {
        return END;
      }
    }
    if (atLineStart && ++lineNumber > maxLines) {
      throw error("too many lines; the limit is " + maxLines);
    }
    char c = buffer[position++];
    atLineStart = c == '\n';
    return c;
  }
}
