package dev.edgewise.grid2d.internal.ros;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.formats.internal.Numbers;
import dev.edgewise.formats.internal.Tokens;
import dev.edgewise.grid2d.internal.MapLimits;
import dev.edgewise.spi.io.InputFile;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntSupplier;

/**
 * Reads Netpbm's formats: a header, then the samples. P1 to P3 are bits, greys and colours as text,
 * P4 to P6 are the same as bytes, and P7 says in its header what it holds.
 */
final class NetpbmFile {
  private static final int MAX_WHITE = 65_535;
  private static final int MAX_WORD = 64;

  private final InputFile file;
  private final ByteBuffer bytes;

  /**
   * How the samples make pixels.
   *
   * @param width pixels
   * @param height pixels
   * @param depth samples in each: a grey or three colours, and perhaps an alpha
   * @param white the greatest sample
   */
  private record Header(int width, int height, int depth, int white) {
    GreyImage read(IntSupplier samples) {
      GreyImage image = new GreyImage(width, height);
      for (int pixel = 0; pixel < width * height; pixel++) {
        double red = next(samples);
        double green = depth < 3 ? red : next(samples);
        double blue = depth < 3 ? red : next(samples);
        image.set(pixel, red, green, blue, depth % 2 == 0 ? next(samples) : 1);
      }
      return image;
    }

    private double next(IntSupplier samples) {
      return Math.min(1, (double) samples.getAsInt() / white);
    }
  }

  private NetpbmFile(InputFile file, byte[] bytes) {
    this.file = file;
    this.bytes = ByteBuffer.wrap(bytes).position(2);
  }

  /** P1, P2 or P3. */
  static GreyImage readText(InputFile file) {
    try (Tokens tokens = new Tokens(file)) {
      String kind = tokens.key();
      if (!kind.matches("p[123]")) {
        throw ImageFile.notAnImage(file);
      }
      int width = tokens.whole("the width", 0, Integer.MAX_VALUE);
      int height = tokens.whole("the height", 0, Integer.MAX_VALUE);
      MapLimits.require(width, height, tokens::error);
      int white = kind.equals("p1") ? 1 : tokens.whole("the value of white", 1, MAX_WHITE);
      TextBits bits = new TextBits(tokens);
      GreyImage image =
          new Header(width, height, kind.equals("p3") ? 3 : 1, white)
              .read(kind.equals("p1") ? bits : () -> tokens.whole("a pixel", 0, white));
      if (bits.hasMore() || !tokens.key().isEmpty()) {
        throw tokens.error("there are more pixels than " + width + " x " + height);
      }
      return image;
    }
  }

  /** P4, P5, P6 or P7. */
  static GreyImage readBinary(InputFile file, byte[] bytes) {
    NetpbmFile netpbm = new NetpbmFile(file, bytes);
    return switch (bytes[1]) {
      case '4' -> netpbm.readBits();
      case '5' -> netpbm.readSamples(netpbm.plainHeader(1));
      case '6' -> netpbm.readSamples(netpbm.plainHeader(3));
      default -> netpbm.readSamples(netpbm.keyedHeader());
    };
  }

  /** Each row begins a new byte, and a set bit is black. */
  private GreyImage readBits() {
    Header header = header(number("the width"), number("the height"), 1, 1);
    int rowLength = (header.width + 7) / 8;
    endHeader(header, (long) rowLength * header.height);
    GreyImage image = new GreyImage(header.width, header.height);
    for (int y = 0; y < header.height; y++) {
      for (int x = 0; x < header.width; x++) {
        int white = ~bytes.get(bytes.position() + y * rowLength + x / 8) >> (7 - x % 8) & 1;
        image.set(y * header.width + x, white, white, white, 1);
      }
    }
    return image;
  }

  private GreyImage readSamples(Header header) {
    boolean isWide = header.white > 255;
    endHeader(header, (long) header.width * header.height * header.depth * (isWide ? 2 : 1));
    return header.read(
        () -> isWide ? Short.toUnsignedInt(bytes.getShort()) : Byte.toUnsignedInt(bytes.get()));
  }

  private Header plainHeader(int depth) {
    return header(number("the width"), number("the height"), depth, number("the value of white"));
  }

  private Header keyedHeader() {
    Map<String, Integer> values = new HashMap<>();
    for (String key = word(); !key.equals("ENDHDR"); key = word()) {
      switch (key) {
        case "WIDTH", "HEIGHT", "DEPTH", "MAXVAL" -> values.put(key, number(key));
        case "TUPLTYPE" -> {
          String type = word();
          if (!type.matches("(BLACKANDWHITE|GRAYSCALE|RGB)(_ALPHA)?")) {
            throw error("its pixels are " + Numbers.quoted(type) + "; save it in greys or as RGB");
          }
        }
        default ->
            throw error(
                "expected a key of a PAM header, like WIDTH or ENDHDR, but found "
                    + Numbers.quoted(key));
      }
    }
    return header(
        values.getOrDefault("WIDTH", 0),
        values.getOrDefault("HEIGHT", 0),
        values.getOrDefault("DEPTH", 0),
        values.getOrDefault("MAXVAL", 0));
  }

  private Header header(int width, int height, int depth, int white) {
    MapLimits.require(width, height, this::error);
    if (white < 1 || white > MAX_WHITE) {
      throw error("white must be from 1 to 65535, but is " + white);
    }
    if (depth < 1 || depth > 4) {
      throw error("DEPTH must be from 1 to 4, but is " + depth);
    }
    return new Header(width, height, depth, white);
  }

  /** One blank ends it, and the next byte is a pixel, unless it is the odd half of a CRLF. */
  private void endHeader(Header header, long length) {
    if (bytes.remaining() > length) {
      boolean isCrlf = bytes.get() == '\r' && bytes.remaining() == length + 1 && peek() == '\n';
      bytes.position(bytes.position() + (isCrlf ? 1 : 0));
    } else {
      throw new InvalidInputException(
          file + " ends before its " + header.width + " x " + header.height + " pixels do");
    }
  }

  private int number(String what) {
    String word = word();
    if (!word.matches("0*\\d{1,9}")) {
      throw error(
          what + " must be a whole number of up to 9 digits, but is " + Numbers.quoted(word));
    }
    return Integer.parseInt(word);
  }

  /** Passes blanks and comments, and stops at the byte after the word. Empty at the end. */
  private String word() {
    StringBuilder word = new StringBuilder();
    for (boolean inComment = false; bytes.hasRemaining() && word.length() < MAX_WORD; bytes.get()) {
      char next = peek();
      if (!inComment && next != '#' && !Character.isWhitespace(next)) {
        word.append(next < ' ' || next > '~' ? '?' : next);
      } else if (!word.isEmpty()) {
        break;
      } else {
        inComment = (inComment || next == '#') && next != '\n' && next != '\r';
      }
    }
    return word.toString();
  }

  private char peek() {
    return (char) Byte.toUnsignedInt(bytes.get(bytes.position()));
  }

  private InvalidInputException error(String why) {
    return new InvalidInputException(file + ": " + why);
  }

  /** The samples of P1, in which 1 is black, and nothing need part them. */
  private static final class TextBits implements IntSupplier {
    private final Tokens tokens;
    private String word = "";
    private int next;

    TextBits(Tokens tokens) {
      this.tokens = tokens;
    }

    boolean hasMore() {
      return next < word.length();
    }

    @Override
    public int getAsInt() {
      if (!hasMore()) {
        word = tokens.key();
        next = 0;
      }
      if (!hasMore()) {
        throw tokens.error("the file ends where a pixel should be");
      }
      char bit = word.charAt(next++);
      if (bit != '0' && bit != '1') {
        throw tokens.error("a pixel must be 0 or 1, but this line has " + Numbers.quoted(word));
      }
      return '1' - bit;
    }
  }
}
