package dev.edgewise.lattice.internal;

/** A state in a {@code long}: from the lowest bit, its heading, its column and its row. */
public final class PackedPose {
  /** For the 1,024 headings that primitives may have. */
  private static final int HEADING_BITS = 10;

  private static final int X_BITS = 22;
  private static final int Y_SHIFT = HEADING_BITS + X_BITS;

  private PackedPose() {}

  public static long of(int x, int y, int heading) {
    return (long) y << Y_SHIFT | Integer.toUnsignedLong(x << HEADING_BITS | heading);
  }

  public static int x(long packed) {
    return (int) packed >> HEADING_BITS;
  }

  public static int y(long packed) {
    return (int) (packed >> Y_SHIFT);
  }

  public static int heading(long packed) {
    return (int) packed & ((1 << HEADING_BITS) - 1);
  }
}
