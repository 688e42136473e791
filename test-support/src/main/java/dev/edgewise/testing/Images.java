package dev.edgewise.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Saves a picture of greys in each form that a ROS map may have. */
public final class Images {
  private Images() {}

  public enum Form {
    ONE_BIT_PNG("png", BufferedImage.TYPE_BYTE_BINARY),
    PALETTE_PNG("png", BufferedImage.TYPE_BYTE_INDEXED),
    GREY_PNG("png", BufferedImage.TYPE_BYTE_GRAY),
    DEEP_GREY_PNG("png", BufferedImage.TYPE_USHORT_GRAY),
    RGB_PNG("png", BufferedImage.TYPE_INT_RGB),
    RGBA_PNG("png", BufferedImage.TYPE_INT_ARGB),
    RGB_BMP("bmp", BufferedImage.TYPE_3BYTE_BGR),
    PALETTE_BMP("bmp", BufferedImage.TYPE_BYTE_INDEXED),
    GIF("gif", BufferedImage.TYPE_BYTE_INDEXED),
    JPEG("jpeg", BufferedImage.TYPE_BYTE_GRAY),
    ONE_BIT_TIFF("tiff", BufferedImage.TYPE_BYTE_BINARY),
    DEEP_GREY_TIFF("tiff", BufferedImage.TYPE_USHORT_GRAY),
    RGBA_TIFF("tiff", BufferedImage.TYPE_INT_ARGB),
    ONE_BIT_WBMP("wbmp", BufferedImage.TYPE_BYTE_BINARY),
    ONE_BIT_PBM("P4\n%s %s\n", 0),
    PPM("P6\n%s %s\n255\n", 0),
    PAM("P7\nWIDTH %s\nHEIGHT %s\nDEPTH 1\nMAXVAL 255\nTUPLTYPE GRAYSCALE\nENDHDR\n", 0),
    PGM("P5\n# a comment\n%s %s\n255\n", 0),
    WINDOWS_PGM("P5\r\n%s %s\r\n255\r\n", 0),
    ONE_LINE_PGM("P5 %s %s 255 ", 0);

    private final String format;
    private final int type;

    Form(String format, int type) {
      this.format = format;
      this.type = type;
    }

    /** Rows count from the top. */
    public byte[] save(int width, int height, IntBinaryOperator greys) throws IOException {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      if (type == 0) {
        out.write(format.formatted(width, height).getBytes(UTF_8));
        for (int y = 0; y < height; y++) {
          writeRow(out, y, width, greys);
        }
        return out.toByteArray();
      }
      BufferedImage image =
          type == BufferedImage.TYPE_BYTE_INDEXED
              ? new BufferedImage(width, height, type, palette())
              : new BufferedImage(width, height, type);
      for (int at = 0; at < width * height; at++) {
        int grey = greys.applyAsInt(at % width, at / width);
        int sample =
            switch (type) {
              case BufferedImage.TYPE_BYTE_BINARY -> grey / 128;
              case BufferedImage.TYPE_BYTE_INDEXED -> 255 - grey;
              case BufferedImage.TYPE_USHORT_GRAY -> 257 * grey;
              default -> grey;
            };
        image.getRaster().setPixel(at % width, at / width, new int[] {sample, sample, sample, 255});
      }
      assertThat(ImageIO.write(image, format, out)).isTrue();
      return out.toByteArray();
    }

    private void writeRow(ByteArrayOutputStream out, int y, int width, IntBinaryOperator greys) {
      if (this == ONE_BIT_PBM) {
        byte[] bits = new byte[(width + 7) / 8];
        for (int x = 0; x < width; x++) {
          bits[x / 8] |= (byte) (greys.applyAsInt(x, y) < 128 ? 0x80 >> (x % 8) : 0);
        }
        out.writeBytes(bits);
      } else {
        int depth = this == PPM ? 3 : 1;
        IntStream.range(0, depth * width).forEach(at -> out.write(greys.applyAsInt(at / depth, y)));
      }
    }

    /** Backwards, so that an index is not its own grey. */
    private static IndexColorModel palette() {
      int[] colours = IntStream.range(0, 256).map(index -> (255 - index) * 0x010101).toArray();
      return new IndexColorModel(8, 256, colours, 0, false, -1, DataBuffer.TYPE_BYTE);
    }
  }
}
