package dev.edgewise.grid2d.internal.ros;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Greys from 0 to 255, row by row from the top, with counts of the pixels that versions of ROS read
 * in different ways. Written only while its file is read.
 */
final class GreyImage {
  static final int GREYS = 256;

  /** A test of two greys that one colour may be taken for. */
  @FunctionalInterface
  interface GreyPair {
    boolean holds(int mean, int luma);
  }

  final int width;
  final int height;
  private final byte[] greys;
  private final BitSet translucent = new BitSet();
  private final int[] translucentByGrey = new int[GREYS];
  private final int[][] opaqueByMeanAndLuma = new int[GREYS][GREYS];

  GreyImage(int width, int height) {
    this.width = width;
    this.height = height;
    this.greys = new byte[width * height];
  }

  /** Sets a pixel from its colours and its opacity, each from 0 to 1. */
  void set(int pixel, double red, double green, double blue, double alpha) {
    int mean = toGrey((red + green + blue) / 3);
    greys[pixel] = (byte) mean;
    if (alpha < 1) {
      translucent.set(pixel);
      translucentByGrey[mean]++;
    } else {
      opaqueByMeanAndLuma[mean][toGrey(0.299 * red + 0.587 * green + 0.114 * blue)]++;
    }
  }

  int grey(int pixel) {
    return Byte.toUnsignedInt(greys[pixel]);
  }

  boolean isTranslucent(int pixel) {
    return translucent.get(pixel);
  }

  int countTranslucent(IntPredicate grey) {
    return IntStream.range(0, GREYS).filter(grey).map(one -> translucentByGrey[one]).sum();
  }

  /** The luma weighs the colours as the eye does. */
  int countOpaque(GreyPair test) {
    int count = 0;
    for (int mean = 0; mean < GREYS; mean++) {
      for (int luma = 0; luma < GREYS; luma++) {
        int pixels = opaqueByMeanAndLuma[mean][luma];
        count += pixels > 0 && test.holds(mean, luma) ? pixels : 0;
      }
    }
    return count;
  }

  /** A half goes up, whatever the rounding of the sums before. */
  private static int toGrey(double brightness) {
    return Math.max(0, Math.min(255, (int) (255 * brightness + 0.5 + 1e-9)));
  }
}
