package dev.edgewise.grid2d.internal;

import java.awt.Rectangle;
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

  public static Bitmap empty(int width, int height) {
    return new Bitmap(width, height, new BitSet());
  }

  /** Cell x, y is bit y · width + x of {@code bits}. */
  Bitmap(int width, int height, BitSet bits) {
    this.width = width;
    this.height = height;
    this.words = Arrays.copyOf(bits.toLongArray(), (width * height + Long.SIZE - 1) / Long.SIZE);
  }

  private Bitmap(int width, int height, long[] words) {
    this.width = width;
    this.height = height;
    this.words = words;
  }

  /** A copy in which the test decides the cells of a window, which must lie inside. */
  public Bitmap with(Rectangle window, CellTest test) {
    long[] copy = words.clone();
    for (int y = window.y; y < window.y + window.height; y++) {
      for (int x = window.x; x < window.x + window.width; x++) {
        int index = y * width + x;
        long bit = 1L << index;
        copy[index >>> 6] = test.holds(x, y) ? copy[index >>> 6] | bit : copy[index >>> 6] & ~bit;
      }
    }
    return new Bitmap(width, height, copy);
  }

  /** The cells in which it differs from another of its size. */
  public Bitmap differenceFrom(Bitmap other) {
    long[] difference = new long[words.length];
    Arrays.setAll(difference, word -> words[word] ^ other.words[word]);
    return new Bitmap(width, height, difference);
  }

  /** Whether another of its size has every bit set that this one has. */
  public boolean isSubsetOf(Bitmap other) {
    for (int word = 0; word < words.length; word++) {
      if ((words[word] & ~other.words[word]) != 0) {
        return false;
      }
    }
    return true;
  }

  public boolean hasSizeOf(Bitmap other) {
    return width == other.width && height == other.height;
  }

  /** The least rectangle that holds every set bit; empty if there is none. */
  public Rectangle boundsOfSetBits() {
    Rectangle bounds = new Rectangle(0, 0, -1, -1);
    BitSet bits = BitSet.valueOf(words);
    for (int index = bits.nextSetBit(0); index >= 0; ) {
      int y = index / width;
      int last = bits.previousSetBit((y + 1) * width - 1);
      bounds.add(new Rectangle(index % width, y, last - index + 1, 1));
      index = bits.nextSetBit(last + 1);
    }
    return bounds;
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

  /** Whether any bit is set at x, y or at {@code steps} further steps of dx, dy. */
  public boolean anySet(int x, int y, int dx, int dy, int steps) {
    for (int done = 0; done <= steps; done++) {
      if (get(x + done * dx, y + done * dy)) {
        return true;
      }
    }
    return false;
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

  boolean contains(long x, long y) {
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
