package dev.edgewise.lattice.internal.map;

import dev.edgewise.grid2d.internal.Bitmap;
import dev.edgewise.grid2d.internal.ros.Passability;
import dev.edgewise.grid2d.internal.ros.RosMap;
import dev.edgewise.grid2d.internal.ros.RosMapFile;
import dev.edgewise.lattice.Pose2d;
import dev.edgewise.lattice.internal.MapOptions;
import dev.edgewise.spi.Shared;
import dev.edgewise.spi.io.InputFile;
import jakarta.inject.Inject;
import java.util.Optional;
import java.util.function.IntPredicate;

/** The cells of a ROS map or an SBPL environment. Immutable. */
@Shared
public final class Terrain {
  /** The value of a ROS map's unknown cells: -1 as a byte. */
  private static final int UNKNOWN = 255;

  private final InputFile file;
  private final int width;
  private final int height;
  private final double resolution;
  private final Pose2d origin;
  private final Optional<SbplSettings> sbpl;
  private final byte[] values;
  private final Bitmap free;

  @Inject
  Terrain(MapOptions options, Passability passability) {
    file = options.map().or(options::env).orElseThrow();
    IntPredicate isFree;
    if (options.env().isPresent()) {
      SbplEnvironment environment = new SbplEnvironment(file);
      SbplSettings settings = environment.settings();
      width = environment.width;
      height = environment.height;
      resolution = environment.resolution;
      origin = new Pose2d(0, 0, 0);
      sbpl = Optional.of(settings);
      values = environment.values;
      isFree = value -> (value & 0xFF) < settings.obstacle();
    } else {
      RosMap map = RosMapFile.read(file);
      width = map.width();
      height = map.height();
      resolution = map.resolution();
      origin = new Pose2d(map.origin().x(), map.origin().y(), map.origin().yaw());
      sbpl = Optional.empty();
      values = new byte[width * height];
      for (int cell = 0; cell < values.length; cell++) {
        values[cell] = (byte) map.occupancy(cell % width, cell / width);
      }
      isFree = passability::allows;
    }
    free = Bitmap.of(width, height, (x, y) -> isFree.test(values[y * width + x]));
  }

  /**
   * The cell that a coordinate lies in, as SBPL rounds it: with no allowance for rounding errors.
   */
  public static int sbplCell(double metres, double resolution) {
    return metres >= 0
        ? (int) (metres / resolution)
        : Math.max(-Integer.MAX_VALUE, (int) (metres / resolution)) - 1;
  }

  /** Likewise for a distance from the centre of a cell. */
  public static int sbplOffset(double metres, double resolution) {
    return sbplCell(metres + resolution / 2, resolution);
  }

  public InputFile file() {
    return file;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** Metres per cell. */
  public double resolution() {
    return resolution;
  }

  /** The pose of the outer corner of cell 0, 0. */
  public Pose2d origin() {
    return origin;
  }

  /** Empty for a ROS map. */
  public Optional<SbplSettings> sbpl() {
    return sbpl;
  }

  public boolean contains(int x, int y) {
    return x >= 0 && y >= 0 && x < width && y < height;
  }

  /** Of a cell on the map: SBPL's cost, or ROS's occupancy. */
  public int value(int x, int y) {
    return Byte.toUnsignedInt(values[y * width + x]);
  }

  public boolean isUnknown(int x, int y) {
    return sbpl.isEmpty() && value(x, y) == UNKNOWN;
  }

  /** Whether the cell is on the map and no obstacle. */
  public boolean isFree(int x, int y) {
    return free.get(x, y);
  }

  /** Whether all cells of a row from {@code left} to {@code right} are free. */
  public boolean isFree(int left, int right, int y) {
    return free.isRunSet(left, right, y);
  }
}
