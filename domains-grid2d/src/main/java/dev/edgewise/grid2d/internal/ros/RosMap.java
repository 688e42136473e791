package dev.edgewise.grid2d.internal.ros;

import java.util.List;

/** An occupancy grid: 0 is free, 100 occupied. Cell 0, 0 is at the bottom left. Immutable. */
public final class RosMap {
  public static final int UNKNOWN = -1;
  public static final int OCCUPIED = 100;

  /**
   * The pose of the outer corner of cell 0, 0.
   *
   * @param x metres
   * @param y metres
   * @param yaw radians
   */
  public record Origin(double x, double y, double yaw) {}

  private final GreyImage image;
  private final byte[] occupancyOfGrey;
  private final boolean heedsAlpha;
  private final double resolution;
  private final Origin origin;
  private final List<String> warnings;

  RosMap(
      GreyImage image,
      byte[] occupancyOfGrey,
      boolean heedsAlpha,
      double resolution,
      Origin origin,
      List<String> warnings) {
    this.image = image;
    this.occupancyOfGrey = occupancyOfGrey;
    this.heedsAlpha = heedsAlpha;
    this.resolution = resolution;
    this.origin = origin;
    this.warnings = List.copyOf(warnings);
  }

  public int width() {
    return image.width;
  }

  public int height() {
    return image.height;
  }

  /** Metres per cell. */
  public double resolution() {
    return resolution;
  }

  public Origin origin() {
    return origin;
  }

  public List<String> warnings() {
    return warnings;
  }

  public int occupancy(int x, int y) {
    int pixel = (image.height - 1 - y) * image.width + x;
    return heedsAlpha && image.isTranslucent(pixel) ? UNKNOWN : occupancyOfGrey[image.grey(pixel)];
  }
}
