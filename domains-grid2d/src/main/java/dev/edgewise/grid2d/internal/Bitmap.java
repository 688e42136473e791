package dev.edgewise.grid2d.internal;

import java.util.Arrays;
import java.util.BitSet;

/** A rectangle of bits, all false outside it. Written only while it is being built. */
public final class Bitmap {
  public static final int MAX_CELLS = 1 << 30;

  private final int width;
  private final int height;
  private final long[] words;

  /** Cell x, y is bit y · width + x of {@code bits}. */
  Bitmap(int width, int height, BitSet bits) {
    this.width = width;
    this.height = height;
    this.words = Arrays.copyOf(bits.toLongArray(), (width * height + Long.SIZE - 1) / Long.SIZE);
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public boolean get(int x, int y) {
    if (x < 0 || y < 0 || x >= width || y >= height) {
      return false;
    }
    int index = y * width + x;
    return (words[index >>> 6] >>> index & 1) != 0;
  }

  /** Each bit as a square of {@code scale} × {@code scale}. */
  public Bitmap scaled(int scale) {
    if (scale == 1) {
      return this;
    }
    BitSet bits = new BitSet(width * scale * height * scale);
    for (int y = 0; y < height * scale; y++) {
      for (int x = 0; x < width; x++) {
        if (get(x, y / scale)) {
          int first = (y * width + x) * scale;
          bits.set(first, first + scale);
        }
      }
    }
    return new Bitmap(width * scale, height * scale, bits);
  }
}
