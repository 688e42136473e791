package dev.edgewise.grid2d.internal.ros;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.spi.io.InputFile;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.zip.GZIPInputStream;

/** Reads a map's image, telling the format by its first bytes as ROS does. */
final class ImageFile {
  private ImageFile() {}

  /** Whether a file's name is that of an image. */
  static boolean isMeant(InputFile file) {
    return file.name().matches("(?is).*\\.(p[bgpna]m|png|w?bmp|gif|jpe?g|tiff?)(\\.gz)?");
  }

  static GreyImage read(InputFile file) {
    byte[] bytes = bytesOf(file);
    String head = new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
    if (head.matches("(?s)P[4-7].*")) {
      return NetpbmFile.readBinary(file, bytes);
    }
    return JdkImage.Format.of(bytes)
        .map(format -> JdkImage.read(file, bytes, format))
        .orElseGet(() -> readText(file, head));
  }

  static InvalidInputException notAnImage(InputFile file) {
    return new InvalidInputException(
        file + " is not a Netpbm (PGM and its kin), PNG, BMP, GIF, JPEG, TIFF or WBMP image");
  }

  /** Text may begin with a byte-order mark, or with blank lines. */
  private static GreyImage readText(InputFile file, String head) {
    if (!head.contains("P") && !file.name().matches("(?is).*\\.p[bgpn]m(\\.gz)?")) {
      throw notAnImage(file);
    }
    return NetpbmFile.readText(file);
  }

  private static byte[] bytesOf(InputFile file) {
    int limit = (int) Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 8);
    try (InputStream packed = new BufferedInputStream(file.open());
        InputStream in = isGzip(packed) ? new GZIPInputStream(packed) : packed) {
      byte[] bytes = in.readNBytes(limit + 1);
      if (bytes.length > limit) {
        throw new InvalidInputException(
            file + " is too large; the limit in this heap is " + (limit >> 20) + " MB");
      }
      return bytes;
    } catch (IOException e) {
      throw new InvalidInputException(
          file + " cannot be read: " + Objects.toString(e.getMessage(), "it ends early"), e);
    }
  }

  private static boolean isGzip(InputStream in) throws IOException {
    in.mark(2);
    int magic = in.read() | in.read() << 8;
    in.reset();
    return magic == GZIPInputStream.GZIP_MAGIC;
  }
}
