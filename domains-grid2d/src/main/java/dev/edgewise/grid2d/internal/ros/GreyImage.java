package dev.edgewise.grid2d.internal.ros;

import java.util.BitSet;
import java.util.stream.IntStream;

/** Greys from 0 to 255, row by row from the top. Written only while its file is read. */
final class GreyImage {
  final int width;
  final int height;
  private final byte[] greys;
  private final BitSet translucent = new BitSet();

  GreyImage(int width, int height) {
    this.width = width;
    this.height = height;
    this.greys = new byte[width * height];
  }

  /** Sets a pixel from a sample of any depth, where {@code white} is the greatest. */
  void set(int pixel, int sample, int white) {
    greys[pixel] = (byte) ((255 * sample + white / 2) / white);
  }

  void setTranslucent(int pixel) {
    translucent.set(pixel);
  }

  int grey(int pixel) {
    return Byte.toUnsignedInt(greys[pixel]);
  }

  boolean isTranslucent(int pixel) {
    return translucent.get(pixel);
  }

  /** Of the opaque pixels. */
  long count(int grey) {
    return IntStream.range(0, greys.length)
        .filter(at -> grey(at) == grey && !isTranslucent(at))
        .count();
  }
}
