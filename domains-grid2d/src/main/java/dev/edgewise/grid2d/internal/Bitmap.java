package dev.edgewise.grid2d.internal;

import java.util.Arrays;
import java.util.BitSet;

/** A rectangle of bits, all false outside it. Written only while it is being built. */
public final class Bitmap {
  public static final int MAX_CELLS = 1 << 30;

  private final int width;
  private final int height;
  private final long[] words;

  /** Something that is true of some cells. */
  @FunctionalInterface
  public interface CellTest {
    boolean holds(int x, int y);
  }

  public static Bitmap of(int width, int height, CellTest test) {
    BitSet bits = new BitSet(width * height);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        bits.set(y * width + x, test.holds(x, y));
      }
    }
    return new Bitmap(width, height, bits);
  }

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
    return x >= 0 && y >= 0 && x < width && y < height && isSet(y * width + x);
  }

  /** Whether all bits of a row are set from {@code left} to {@code right}, a word at a time. */
  public boolean isRunSet(int left, int right, int y) {
    if (left < 0 || right >= width || y < 0 || y >= height) {
      return false;
    }
    int first = y * width + left;
    int last = y * width + right;
    long wanted = -1L << first;
    for (int word = first >>> 6; word < last >>> 6; word++, wanted = -1L) {
      if ((~words[word] & wanted) != 0) {
        return false;
      }
    }
    return (~words[last >>> 6] & wanted & (-1L >>> ~last)) == 0;
  }

  /** Whether all bits are set at x, y and at {@code steps} further steps of dx, dy. */
  boolean allSet(int x, int y, int dx, int dy, int steps) {
    if (!contains(x, y) || !contains(x + (long) dx * steps, y + (long) dy * steps)) {
      return false;
    }
    int index = y * width + x;
    for (int left = steps; isSet(index); left--, index += dy * width + dx) {
      if (left == 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether a cell and its neighbour are set and, if asked, the two cells beside both. */
  boolean areSet(int x, int y, int dx, int dy, boolean besideToo) {
    if ((outside(x, y) | outside(x + dx, y + dy)) < 0) {
      return false;
    }
    int from = y * width + x;
    int down = dy * width;
    long both = bit(from) & bit(from + down + dx);
    return ((besideToo ? both & bit(from + dx) & bit(from + down) : both) & 1) != 0;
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

  private boolean contains(long x, long y) {
    return x >= 0 && y >= 0 && x < width && y < height;
  }

  /** Negative if the cell is outside, so that several are tested with one branch. */
  private int outside(int x, int y) {
    return x | y | (width - 1 - x) | (height - 1 - y);
  }

  private boolean isSet(int index) {
    return (bit(index) & 1) != 0;
  }

  /** In the lowest place. */
  private long bit(int index) {
    return words[index >>> 6] >>> index;
  }
}
