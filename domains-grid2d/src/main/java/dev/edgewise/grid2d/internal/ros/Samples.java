package dev.edgewise.grid2d.internal.ros;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.stream.IntStream;

/**
 * Reads a decoded image's own samples: getRGB would take a grey for linear light, and brighten it.
 */
final class Samples {
  private final BufferedImage decoded;
  private final ColorModel model;
  private final int bands;
  private final double[] greatest;
  private final double[] row;

  private Samples(BufferedImage decoded) {
    this.decoded = decoded;
    this.model = decoded.getColorModel();
    this.bands = decoded.getRaster().getNumBands();
    boolean isWhole =
        model.getTransferType() != DataBuffer.TYPE_FLOAT
            && model.getTransferType() != DataBuffer.TYPE_DOUBLE;
    this.greatest =
        IntStream.of(model.getComponentSize())
            .mapToDouble(bits -> isWhole ? Math.max(1, Math.scalb(1.0, bits) - 1) : 1)
            .toArray();
    this.row = new double[bands * decoded.getWidth()];
  }

  static GreyImage greysOf(BufferedImage decoded) {
    Samples samples = new Samples(decoded);
    GreyImage image = new GreyImage(decoded.getWidth(), decoded.getHeight());
    for (int y = 0; y < image.height; y++) {
      decoded.getRaster().getPixels(0, y, image.width, 1, samples.row);
      for (int x = 0; x < image.width; x++) {
        samples.copy(x, y, image);
      }
    }
    return image;
  }

  private void copy(int x, int y, GreyImage image) {
    int pixel = y * image.width + x;
    if (model instanceof IndexColorModel palette) {
      set(image, pixel, palette.getRGB((int) row[x * bands]));
      return;
    }
    double alpha = model.hasAlpha() ? share(x, model.getNumColorComponents()) : 1;
    switch (model.getColorSpace().getType()) {
      case ColorSpace.TYPE_GRAY -> {
        double grey = share(x, 0);
        image.set(pixel, grey, grey, grey, alpha);
      }
      case ColorSpace.TYPE_RGB -> image.set(pixel, share(x, 0), share(x, 1), share(x, 2), alpha);
      case ColorSpace.TYPE_CMYK -> {
        double light = 1 - share(x, 3);
        image.set(
            pixel,
            light * (1 - share(x, 0)),
            light * (1 - share(x, 1)),
            light * (1 - share(x, 2)),
            alpha);
      }
      default -> set(image, pixel, decoded.getRGB(x, y));
    }
  }

  /** From 0 to 1. A sample of 32 bits comes with a sign that it does not have. */
  private double share(int x, int band) {
    double sample = row[x * bands + band];
    return (sample < 0 && model.getTransferType() == DataBuffer.TYPE_INT ? sample + 0x1p32 : sample)
        / greatest[band];
  }

  private static void set(GreyImage image, int pixel, int argb) {
    image.set(
        pixel,
        (argb >> 16 & 255) / 255.0,
        (argb >> 8 & 255) / 255.0,
        (argb & 255) / 255.0,
        (argb >>> 24) / 255.0);
  }
}
