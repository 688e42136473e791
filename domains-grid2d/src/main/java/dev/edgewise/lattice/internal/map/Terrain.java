package dev.edgewise.lattice.internal.map;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.formats.internal.Numbers;
import dev.edgewise.grid2d.internal.Bitmap;
import dev.edgewise.grid2d.internal.ros.Passability;
import dev.edgewise.grid2d.internal.ros.RosMap;
import dev.edgewise.grid2d.internal.ros.Unknown;
import dev.edgewise.lattice.Pose2d;
import dev.edgewise.lattice.internal.MapOptions;
import dev.edgewise.spi.Shared;
import dev.edgewise.spi.io.InputFile;
import jakarta.inject.Inject;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The cells of a ROS map, a costmap or an SBPL environment, under a keep-out mask. Immutable. */
@Shared
public final class Terrain {
  private final MapSource source;
  private final int width;
  private final int height;
  private final byte[] values;
  private final Passability passability;
  private final Optional<KeepOut> mask;
  private final Bitmap keptOut;
  private final Bitmap free;
  private final boolean mayHaveGrades;

  @Inject
  public Terrain(MapOptions options, Passability given) {
    this(
        options
            .env()
            .map(MapSource::readSbpl)
            .orElseGet(() -> MapSource.readRos(options.map().orElseThrow())),
        options.keepOut().map(MapSource::readMask),
        given);
  }

  /** Copies the cells of one of ROS's encodings, which run row by row from the origin. */
  public Terrain(
      Encoding encoding,
      byte[] cells,
      int width,
      int height,
      double resolution,
      Pose2d origin,
      Passability passability) {
    this(
        MapSource.of("the map", encoding, cells, new Frame(width, height, resolution, origin)),
        Optional.empty(),
        passability);
  }

  private Terrain(MapSource source, Optional<MapSource> mask, Passability given) {
    this(
        source,
        source.sbpl.map(sbpl -> new Passability(Unknown.BLOCKED, sbpl.obstacle())).orElse(given),
        mask.map(cells -> new KeepOut(cells, source.frame)));
  }

  /** Works out every cell. */
  private Terrain(MapSource source, Passability passability, Optional<KeepOut> mask) {
    this.source = source;
    this.width = source.frame.width();
    this.height = source.frame.height();
    this.values = source.values;
    this.passability = passability;
    this.mask = mask;
    int blocking = leastKeptOut();
    this.keptOut =
        mask.isEmpty()
            ? Bitmap.empty(width, height)
            : Bitmap.of(width, height, (x, y) -> mask.get().occupancy(x, y) >= blocking);
    this.free = Bitmap.of(width, height, this::isPassable);
    this.mayHaveGrades = mask.isPresent() || hasGradesIn(new Rectangle(width, height));
  }

  /** Only the cells in {@code changed} may differ from those of {@code old}. */
  private Terrain(Terrain old, MapSource source, Rectangle changed) {
    this.source = source;
    this.width = old.width;
    this.height = old.height;
    this.values = source.values;
    this.passability = old.passability;
    this.mask = old.mask;
    this.keptOut = old.keptOut;
    this.free = old.free.with(changed, this::isPassable);
    this.mayHaveGrades = old.mayHaveGrades || hasGradesIn(changed);
  }

  /** With another rule for the cells of a ROS map. */
  public Terrain with(Passability other) {
    return other.equals(passability) ? this : new Terrain(source, other, mask);
  }

  /** With a copy of other cells, in the same size and encoding. The mask stays where it is. */
  public Terrain withCells(byte[] cells, Pose2d origin) {
    MapSource next = source.with(cells, origin);
    return mask.isEmpty() || origin.equals(origin())
        ? new Terrain(this, next, next.rowsThatDifferFrom(source))
        : new Terrain(next, passability, mask.map(laid -> laid.over(next.frame)));
  }

  /** With one value in all cells that a region overlaps. */
  public Terrain with(Region region, int value) {
    return new Terrain(this, source.with(region, value), region.window());
  }

  /** With the keep-out mask of a YAML file, in place of any other. */
  public Terrain withKeepOut(InputFile file) {
    return withKeepOut(MapSource.readMask(file));
  }

  /** Likewise with a copy of an occupancy grid's cells. */
  public Terrain withKeepOut(
      byte[] cells, int columns, int rows, double resolution, Pose2d origin) {
    Frame frame = new Frame(columns, rows, resolution, origin);
    return withKeepOut(MapSource.of("the mask", Encoding.OCCUPANCY, cells, frame));
  }

  public Terrain unmasked() {
    return new Terrain(source, passability, Optional.empty());
  }

  private Terrain withKeepOut(MapSource cells) {
    return new Terrain(source, passability, Optional.of(new KeepOut(cells, frame())));
  }

  /** The cells that may give a move another base cost than on an earlier form of this map. */
  public Bitmap changesSince(Terrain earlier) {
    if (sbpl().isEmpty()) {
      return free.differenceFrom(earlier.free);
    }
    Bitmap zones = keptOut.differenceFrom(earlier.keptOut);
    return zones.with(
        source.rowsThatDifferFrom(earlier.source),
        (x, y) -> zones.get(x, y) || value(x, y) != earlier.value(x, y));
  }

  /** Whether no move is cheaper here than on an earlier form of this map, and none newly free. */
  public boolean isNowhereEasierThan(Terrain earlier) {
    return sbpl().isEmpty()
        ? free.isSubsetOf(earlier.free)
        : earlier.keptOut.isSubsetOf(keptOut)
            && IntStream.range(0, values.length)
                .allMatch(cell -> Byte.compareUnsigned(values[cell], earlier.values[cell]) >= 0);
  }

  /** From reading the map and the mask. */
  public List<String> warnings() {
    return Stream.concat(
            source.warnings.stream(), mask.stream().flatMap(laid -> laid.warnings().stream()))
        .toList();
  }

  /** For a cost that takes no notice of the mask's values. */
  public List<String> warningsOfUnpricedMask() {
    return mask
        .filter(laid -> laid.hasValuesBelow(leastKeptOut()))
        .map(
            laid ->
                laid.name()
                    + ": its grey zones neither block nor cost anything"
                    + (sbpl().isPresent()
                        ? " with --env"
                        : "; --cost occupancy makes them dearer, as Nav2 does, and --lethal blocks them"))
        .stream()
        .toList();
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

  /** What to call it in a message. */
  public String name() {
    return source.name;
  }

  public Encoding encoding() {
    return source.encoding;
  }

  public Passability passability() {
    return passability;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** Metres per cell. */
  public double resolution() {
    return source.frame.resolution();
  }

  /** The pose of the outer corner of cell 0, 0. */
  public Pose2d origin() {
    return source.frame.origin();
  }

  /** Empty for a ROS map. */
  public Optional<SbplSettings> sbpl() {
    return source.sbpl;
  }

  public boolean contains(int x, int y) {
    return x >= 0 && y >= 0 && x < width && y < height;
  }

  /** Of a cell on the map: a number in the map's {@link Encoding}. */
  public int value(int x, int y) {
    return Byte.toUnsignedInt(values[y * width + x]);
  }

  public boolean isUnknown(int x, int y) {
    return source.sbpl.isEmpty() && value(x, y) == Encoding.UNKNOWN;
  }

  /**
   * A cell's own value or the mask's, whichever is higher, in the map's {@link Encoding}. An
   * unknown cell has none of its own, and off the map it is 0.
   */
  public int grade(int x, int y) {
    if (!contains(x, y)) {
      return 0;
    }
    int own = isUnknown(x, y) ? 0 : value(x, y);
    return mask.isEmpty() ? own : Math.max(own, encoding().valueOf(mask.get().occupancy(x, y)));
  }

  /** False only if there is no mask, and no known free cell has a value above 0. */
  public boolean mayHaveGrades() {
    return mayHaveGrades;
  }

  public boolean hasMask() {
    return mask.isPresent();
  }

  /** Whether the mask blocks the cell. */
  public boolean isKeptOut(int x, int y) {
    return keptOut.get(x, y);
  }

  /** All such cells. */
  public Bitmap keptOut() {
    return keptOut;
  }

  /** Whether the cell is on the map, no obstacle and not kept out of. */
  public boolean isFree(int x, int y) {
    return free.get(x, y);
  }

  /** Whether all cells of a row from {@code left} to {@code right} are free. */
  public boolean isFree(int left, int right, int y) {
    return free.isRunSet(left, right, y);
  }

  /** The error for something that has no place on this map. */
  public InvalidInputException offTheMap(String what) {
    Point2D far = toMap(width, height);
    return InvalidInputException.namingFlags(
        "%s is off the map, which has opposite corners at %s,%s and %s,%s m"
            .formatted(
                what,
                Numbers.plain(origin().x()),
                Numbers.plain(origin().y()),
                Numbers.plain(far.getX()),
                Numbers.plain(far.getY())));
  }

  /**
   * A place, given in cells from the origin, in the map's frame. It is rounded to the nanometre, so
   * that 0.1125 does not print as 0.11250000000000002.
   */
  public Point2D toMap(double column, double row) {
    double x = column * resolution();
    double y = row * resolution();
    double cos = Math.cos(origin().theta());
    double sin = Math.sin(origin().theta());
    return new Point2D.Double(
        Math.rint(1e9 * (origin().x() + cos * x - sin * y)) / 1e9 + 0.0,
        Math.rint(1e9 * (origin().y() + sin * x + cos * y)) / 1e9 + 0.0);
  }

  Bitmap freeCells() {
    return free;
  }

  Frame frame() {
    return source.frame;
  }

  /** The least occupancy of the mask that blocks. */
  private int leastKeptOut() {
    return IntStream.range(1, RosMap.OCCUPIED)
        .filter(occupancy -> sbpl().isEmpty() && !passability.allows(encoding().valueOf(occupancy)))
        .findFirst()
        .orElse(RosMap.OCCUPIED);
  }

  private boolean hasGradesIn(Rectangle cells) {
    int lethal = passability.lethal();
    for (int y = cells.y; y < cells.y + cells.height; y++) {
      for (int x = cells.x; x < cells.x + cells.width; x++) {
        int value = value(x, y);
        if (value > 0 && value < lethal) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isPassable(int x, int y) {
    return passability.allows(isUnknown(x, y) ? RosMap.UNKNOWN : value(x, y)) && !isKeptOut(x, y);
  }
}
