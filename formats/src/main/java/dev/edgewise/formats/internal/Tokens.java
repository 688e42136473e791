package dev.edgewise.formats.internal;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.spi.io.InputFile;
import dev.edgewise.spi.io.TextLines;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A file of keys and numbers that white space parts, with comments from # to a line's end. */
public final class Tokens implements AutoCloseable {
  private static final int MAX_WORD = 65_536;

  /** Spreadsheets add semicolons and quotes. */
  private static final String AROUND_NUMBERS = ";\"";

  private final TextLines text;

  public Tokens(InputFile file) {
    text = file.openLines(MAX_WORD, Integer.MAX_VALUE - 1);
  }

  /** The next word in lower case, less its colon; empty at the end. */
  public String key() {
    // Within a key a comma may part its units.
    String word = word(AROUND_NUMBERS + ":=");
    return word == null ? "" : word.toLowerCase(Locale.ROOT);
  }

  /** Passes over a value that is not needed, whatever it is. */
  public void skip() {
    word(AROUND_NUMBERS + ":=");
  }

  public double number(String what) {
    String word = requiredWord(what, AROUND_NUMBERS + ":=");
    return Numbers.parse(word)
        .orElseThrow(() -> error(what + " must be a number, but is " + Numbers.quoted(word)));
  }

  public double number(String what, double min, double max) {
    double value = number(what);
    if (value < min || value > max) {
      throw outOfRange(what, "from", min, max, Numbers.plain(value));
    }
    return value;
  }

  /** Whole numbers may also be parted by commas. */
  public int whole(String what, int min, int max) {
    String word = requiredWord(what, AROUND_NUMBERS + ":=,");
    double value = digits(word);
    if (value < 0) {
      value = Numbers.parse(word).orElse(Double.NaN);
    }
    if (value != Math.rint(value) || value < min || value > max) {
      throw outOfRange(what, "a whole number from", min, max, Numbers.quoted(word));
    }
    return (int) value;
  }

  public int lineNumber() {
    return text.lineNumber();
  }

  /** An exception whose message begins with the file and the line of the last word. */
  public InvalidInputException error(String message) {
    return text.error(message);
  }

  @Override
  public void close() {
    text.close();
  }

  private InvalidInputException outOfRange(
      String what, String kind, double min, double max, String found) {
    return error(
        "%s must be %s %s to %s, but is %s"
            .formatted(what, kind, Numbers.plain(min), Numbers.plain(max), found));
  }

  /** The quick way for the millions of cells of a map; -1 for anything but a few digits. */
  private static int digits(String word) {
    int value = 0;
    for (int index = 0; index < word.length(); index++) {
      char c = word.charAt(index);
      if (c < '0' || c > '9' || index > 8) {
        return -1;
      }
      value = 10 * value + c - '0';
    }
    return value;
  }

  private String requiredWord(String what, String separators) {
    String word = word(separators);
    if (word == null) {
      throw error("the file ends where " + what + " should be");
    }
    return word;
  }

  private @Nullable String word(String separators) {
    String word = text.nextWord(separators);
    for (int comments = 0; word != null && word.charAt(0) == '#'; comments++) {
      if (comments > MAX_WORD) {
        throw error("too many comments in a row; the limit is " + MAX_WORD);
      }
      text.skipRestOfLine();
      word = text.nextWord(separators);
    }
    return word;
  }
}
