package dev.edgewise.grid2d.internal.ros;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.formats.internal.Tokens;
import dev.edgewise.grid2d.internal.MapLimits;
import dev.edgewise.spi.io.InputFile;
import java.nio.ByteBuffer;

/** Reads Netpbm's grey format: a width, a height and the value of white, then the samples. */
final class PgmFile {
  private static final int MAX_WHITE = 65_535;

  private PgmFile() {}

  /** P2, which is text. */
  static GreyImage readText(InputFile file) {
    try (Tokens tokens = new Tokens(file)) {
      if (!tokens.key().equals("p2")) {
        throw new InvalidInputException(file + " is not a PGM (P2 or P5), PNG or BMP image");
      }
      int width = tokens.whole("the width", 0, Integer.MAX_VALUE);
      int height = tokens.whole("the height", 0, Integer.MAX_VALUE);
      MapLimits.require(width, height, tokens::error);
      int white = tokens.whole("the value of white", 1, MAX_WHITE);
      GreyImage image = new GreyImage(width, height);
      for (int pixel = 0; pixel < width * height; pixel++) {
        image.set(pixel, tokens.whole("a pixel", 0, white), white);
      }
      if (!tokens.key().isEmpty()) {
        throw tokens.error("there are more pixels than " + width + " x " + height);
      }
      return image;
    }
  }

  /** P5, in which only the header is. */
  static GreyImage readBinary(InputFile file, ByteBuffer bytes) {
    bytes.position(2);
    long width = headerNumber(file, bytes);
    long height = headerNumber(file, bytes);
    long white = headerNumber(file, bytes);
    MapLimits.require(width, height, why -> new InvalidInputException(file + ": " + why));
    if (white < 1 || white > MAX_WHITE) {
      throw new InvalidInputException(file + ": white must be from 1 to 65535, but is " + white);
    }
    long length = width * height * (white > 255 ? 2 : 1);
    // One blank ends the header, and the next byte is a pixel, unless it is the odd half of a CRLF.
    if (bytes.get() == '\r'
        && bytes.remaining() == length + 1
        && bytes.get(bytes.position()) == '\n') {
      bytes.get();
    }
    if (bytes.remaining() < length) {
      throw new InvalidInputException(
          file + " ends before its " + width + " x " + height + " pixels do");
    }
    GreyImage image = new GreyImage((int) width, (int) height);
    for (int pixel = 0; pixel < width * height; pixel++) {
      int sample =
          white > 255 ? Short.toUnsignedInt(bytes.getShort()) : Byte.toUnsignedInt(bytes.get());
      image.set(pixel, (int) Math.min(sample, white), (int) white);
    }
    return image;
  }

  /** Stops at the byte after the number, which is there. */
  private static long headerNumber(InputFile file, ByteBuffer bytes) {
    long value = -1;
    for (boolean inComment = false;
        bytes.hasRemaining() && value < Integer.MAX_VALUE;
        bytes.get()) {
      byte next = bytes.get(bytes.position());
      if (!inComment && next >= '0' && next <= '9') {
        value = 10 * Math.max(0, value) + next - '0';
      } else if (value >= 0) {
        return value;
      } else if (inComment || next == '#') {
        inComment = next != '\n' && next != '\r';
      } else if (!Character.isWhitespace(next)) {
        break;
      }
    }
    throw new InvalidInputException(
        file + ": after P5 come the width, the height and the value of white, each below 2^31");
  }
}
