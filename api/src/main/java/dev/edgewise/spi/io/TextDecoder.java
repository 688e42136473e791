package dev.edgewise.spi.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.edgewise.api.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The one place where bytes become text. It unpacks gzip, tells UTF-16 from UTF-8, drops byte-order
 * marks, and turns every line ending into a line feed and every no-break space into a space.
 */
final class TextDecoder {
  private static final long MAX_UNPACKED = 256 << 20;
  private static final int BUFFER = 1 << 15;

  private final String name;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
  private InputStream in;
  private @Nullable CharsetDecoder decoder;
  private long room = Long.MAX_VALUE;
  private boolean atEnd;
  private boolean afterCarriageReturn;
  private boolean guessed;
  private int line = 1;

  TextDecoder(String name, InputStream in) {
    this.name = name;
    this.in = in;
  }

  /** Fills the start of {@code into}, and gives the count: 0 only at the end. */
  int read(char[] into) {
    try {
      while (!atEnd || bytes.hasRemaining()) {
        int count = decode(CharBuffer.wrap(into));
        if (count > 0) {
          return count;
        }
      }
      return 0;
    } catch (IOException e) {
      throw InputFile.unreadable(name, e);
    }
  }

  void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw InputFile.unreadable(name, e);
    }
  }

  /** Gives the count of what it wrote, which may be nothing. */
  private int decode(CharBuffer out) throws IOException {
    if (decoder == null) {
      decoder = detectCharset().newDecoder();
    }

    CoderResult result = decoder.decode(bytes, out, atEnd);
    if (out.position() == 0) {
      if (!result.isError()) {
        fill();
      } else if (decoder.charset().equals(UTF_8)) {
        out.put(fromLegacyCodePage(bytes.get()));
      } else {
        throw error("this is not a text file");
      }
    }
    return normalise(out.array(), out.position());
  }

  private int normalise(char[] text, int end) {
    int kept = 0;
    for (int index = 0; index < end; index++) {
      char c = text[index];
      boolean secondHalf = afterCarriageReturn && c == '\n';
      afterCarriageReturn = c == '\r';
      if (c == 0) {
        throw error("this is not a text file");
      } else if (c == '\r' || (c == '\n' && !secondHalf)) {
        text[kept++] = '\n';
        line++;
      } else if (c != '\uFEFF' && !secondHalf) {
        text[kept++] = c == '\u00A0' ? ' ' : c;
      }
    }
    return kept;
  }

  /** Which code page it is cannot be told. This is the likeliest, and in a comment any will do. */
  private char fromLegacyCodePage(byte value) {
    // A binary file is about to be refused, and needs no warning first.
    if (!guessed && IntStream.range(0, bytes.limit()).noneMatch(at -> bytes.get(at) == 0)) {
      String message =
          name
              + " line "
              + line
              + ": the file is not UTF-8 or UTF-16, and is read as Windows-1252;"
              + " if that garbles a name, save it as UTF-8";
      System.getLogger("dev.edgewise").log(System.Logger.Level.WARNING, message);
    }
    guessed = true;
    return new String(new byte[] {value}, Charset.forName("windows-1252")).charAt(0);
  }

  /** UTF-16 shows in the first two bytes: by its mark, or by the zero half of a Latin letter. */
  private Charset detectCharset() throws IOException {
    int head = peek();
    if (head == 0x1F8B) {
      in = new GZIPInputStream(in, BUFFER);
      room = MAX_UNPACKED;
      head = peek();
    }
    if (head == 0xFEFF || head >> 8 == 0) {
      return StandardCharsets.UTF_16BE;
    }
    return head == 0xFFFE || (head & 0xFF) == 0 ? StandardCharsets.UTF_16LE : UTF_8;
  }

  /** The first two bytes, or -1. */
  private int peek() throws IOException {
    byte[] head = in.readNBytes(2);
    in = new SequenceInputStream(new ByteArrayInputStream(head), in);
    return head.length < 2 ? -1 : Short.toUnsignedInt(ByteBuffer.wrap(head).getShort());
  }

  private void fill() throws IOException {
    bytes.compact();
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    atEnd = count < 0;
    bytes.position(bytes.position() + Math.max(0, count)).flip();
    room -= Math.max(0, count);
    if (room < 0) {
      throw error("unpacked, the file is too long; the limit is " + (MAX_UNPACKED >> 20) + " MB");
    }
  }

  private InvalidInputException error(String message) {
    return new InvalidInputException(name + " line " + line + ": " + message);
  }
}
