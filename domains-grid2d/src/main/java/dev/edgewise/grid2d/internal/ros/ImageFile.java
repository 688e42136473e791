package dev.edgewise.grid2d.internal.ros;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.grid2d.internal.MapLimits;
import dev.edgewise.spi.io.InputFile;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Reads a PGM, PNG or BMP image, telling the format by its first bytes. */
final class ImageFile {
  private static final int BMP_COMPRESSION_AT = 30;

  private ImageFile() {}

  static GreyImage read(InputFile file) {
    byte[] bytes = bytesOf(file);
    String magic = new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
    if (magic.startsWith("P5")) {
      return PgmFile.readBinary(file, ByteBuffer.wrap(bytes));
    }
    if (magic.equals("\u0089PNG")) {
      return greysOf(decode(file, bytes, "png"));
    }
    if (magic.startsWith("BM")) {
      requirePlainPixels(file, bytes);
      return greysOf(decode(file, bytes, "bmp"));
    }
    if (magic.contains("P") || file.name().matches("(?is).*\\.pgm")) {
      return PgmFile.readText(file);
    }
    throw new InvalidInputException(file + " is not a PGM, PNG or BMP image");
  }

  private static byte[] bytesOf(InputFile file) {
    int limit = (int) Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 8);
    try (InputStream in = file.open()) {
      byte[] bytes = in.readNBytes(limit + 1);
      if (bytes.length > limit) {
        throw new InvalidInputException(
            file + " is too large; the limit in this heap is " + (limit >> 20) + " MB");
      }
      return bytes;
    } catch (IOException e) {
      throw new InvalidInputException(file + " cannot be read: " + e.getMessage(), e);
    }
  }

  /** A BMP may wrap a JPEG or a PNG, whose size its own header does not tell. */
  private static void requirePlainPixels(InputFile file, byte[] bytes) {
    int compression = bytes.length > BMP_COMPRESSION_AT ? bytes[BMP_COMPRESSION_AT] : 0;
    if (compression == 4 || compression == 5) {
      throw new InvalidInputException(file + " wraps another image; save it as a plain BMP or PNG");
    }
  }

  private static BufferedImage decode(InputFile file, byte[] bytes, String format) {
    ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      reader.setInput(in, /* seekForwardOnly= */ true, /* ignoreMetadata= */ true);
      MapLimits.require(
          reader.getWidth(0),
          reader.getHeight(0),
          why -> new InvalidInputException(file + ": " + why));
      return reader.read(0);
    } catch (InvalidInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The JDK's decoders throw all sorts of things on a broken file.
      throw new InvalidInputException(
          file + " is a damaged or cut-off " + format.toUpperCase(Locale.ROOT) + " image", e);
    } finally {
      reader.dispose();
    }
  }

  /** Reads the samples themselves: getRGB would take a grey for linear light, and brighten it. */
  private static GreyImage greysOf(BufferedImage decoded) {
    GreyImage image = new GreyImage(decoded.getWidth(), decoded.getHeight());
    ColorModel model = decoded.getColorModel();
    Raster raster = decoded.getRaster();
    int bands = raster.getNumBands();
    int[] greatest =
        Arrays.stream(raster.getSampleModel().getSampleSize())
            .map(bits -> (1 << bits) - 1)
            .toArray();
    int[] row = new int[bands * image.width];
    for (int y = 0, pixel = 0; y < image.height; y++) {
      raster.getPixels(0, y, image.width, 1, row);
      for (int at = 0; at < row.length; at += bands, pixel++) {
        boolean opaque;
        if (model instanceof IndexColorModel palette) {
          int index = row[at];
          image.set(
              pixel,
              palette.getRed(index) + palette.getGreen(index) + palette.getBlue(index),
              3 * 255);
          opaque = palette.getAlpha(index) == 255;
        } else {
          int colours = model.getNumColorComponents();
          int sum = 0;
          int white = 0;
          for (int band = 0; band < colours; band++) {
            sum += row[at + band];
            white += greatest[band];
          }
          image.set(pixel, sum, Math.max(1, white));
          opaque = bands == colours || row[at + colours] == greatest[colours];
        }
        if (!opaque) {
          image.setTranslucent(pixel);
        }
      }
    }
    return image;
  }
}
