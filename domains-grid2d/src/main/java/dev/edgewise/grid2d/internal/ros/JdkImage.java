package dev.edgewise.grid2d.internal.ros;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.grid2d.internal.MapLimits;
import dev.edgewise.spi.io.InputFile;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageInputStreamImpl;
import org.w3c.dom.Element;

/** Decodes the formats that the JDK knows, once their headers have shown that there is room. */
final class JdkImage {
  private static final int BMP_COMPRESSION_AT = 30;

  /** The formats, with what each begins with. */
  enum Format {
    PNG("\\x89PNG"),
    BMP("BM"),
    GIF("GIF8"),
    JPEG("\\xFF\\xD8\\xFF"),
    TIFF("II\\*\\x00|MM\\x00\\*"),
    WBMP("\\x00\\x00[^\\x00]{2}");

    private final String head;

    Format(String head) {
      this.head = "(?s)(" + head + ").*";
    }

    static Optional<Format> of(byte[] bytes) {
      String first = new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
      return Arrays.stream(values()).filter(format -> first.matches(format.head)).findFirst();
    }
  }

  private JdkImage() {}

  static GreyImage read(InputFile file, byte[] bytes, Format format) {
    Function<String, InvalidInputException> error =
        why -> new InvalidInputException(file + ": " + why);
    // A BMP may wrap a JPEG or a PNG, whose size its own header does not tell.
    int compression = bytes.length > BMP_COMPRESSION_AT ? bytes[BMP_COMPRESSION_AT] : 0;
    if (format == Format.BMP && (compression == 4 || compression == 5)) {
      throw new InvalidInputException(file + " wraps another image; save it as a plain BMP or PNG");
    }
    ImageReader reader = ImageIO.getImageReadersByFormatName(format.name()).next();
    try (ImageInputStream in = new Bytes(bytes)) {
      reader.setInput(in, /* seekForwardOnly= */ false, /* ignoreMetadata= */ true);
      MapLimits.require(reader.getWidth(0), reader.getHeight(0), error);
      if (format == Format.TIFF) {
        TiffLimits.require(reader, bytes, error);
      } else if (format == Format.GIF && mixesRows(reader)) {
        throw error.apply(
            "an interlaced GIF of 2 to 4 rows cannot be decoded, here or in ROS; save it as a PNG");
      }
      return Samples.greysOf(decodeWhole(reader));
    } catch (InvalidInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The JDK's decoders throw all sorts of things on a broken file.
      throw new InvalidInputException(
          file
              + " is a damaged or cut-off "
              + format
              + " image, or of a kind that Java cannot decode",
          e);
    } finally {
      reader.dispose();
    }
  }

  /** The GIF decoder loses its place in a pass that has no rows. */
  private static boolean mixesRows(ImageReader gif) throws IOException {
    if (gif.getHeight(0) < 2 || gif.getHeight(0) > 4) {
      return false;
    }
    IIOMetadata metadata = gif.getImageMetadata(0);
    Element root = (Element) metadata.getAsTree(metadata.getNativeMetadataFormatName());
    Element image = (Element) root.getElementsByTagName("ImageDescriptor").item(0);
    return Boolean.parseBoolean(image.getAttribute("interlaceFlag"));
  }

  /** Some decoders only warn of lost data, and make up the pixels. */
  private static BufferedImage decodeWhole(ImageReader reader) throws IOException {
    List<String> losses = new ArrayList<>();
    reader.addIIOReadWarningListener(
        (source, warning) -> {
          if (losses.isEmpty()
              && warning.matches("(?is).*(truncated|premature|bad huffman|out-of-sequence).*")) {
            losses.add(warning);
          }
        });
    BufferedImage image = reader.read(0);
    if (!losses.isEmpty()) {
      throw new IIOException(losses.get(0));
    }
    return image;
  }

  /** A stream that knows its length, against which decoders check what a file claims to hold. */
  private static final class Bytes extends ImageInputStreamImpl {
    private final byte[] bytes;

    Bytes(byte[] bytes) {
      this.bytes = bytes;
    }

    @Override
    public long length() {
      return bytes.length;
    }

    @Override
    public int read() {
      bitOffset = 0;
      return streamPos < bytes.length ? Byte.toUnsignedInt(bytes[(int) streamPos++]) : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) {
      bitOffset = 0;
      int count = (int) Math.min(length, Math.max(0, bytes.length - streamPos));
      if (count == 0) {
        return length == 0 ? 0 : -1;
      }
      System.arraycopy(bytes, (int) streamPos, into, offset, count);
      streamPos += count;
      return count;
    }
  }
}
