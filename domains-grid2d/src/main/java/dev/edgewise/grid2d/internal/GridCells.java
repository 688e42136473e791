package dev.edgewise.grid2d.internal;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.grid2d.internal.ros.Passability;
import dev.edgewise.grid2d.internal.ros.RosMap;
import dev.edgewise.grid2d.internal.ros.RosMapFile;
import dev.edgewise.spi.Shared;
import dev.edgewise.spi.io.InputFile;
import jakarta.inject.Inject;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntBinaryOperator;

/** The map after scaling: which cells are free, and what each costs as terrain. Immutable. */
@Shared
public final class GridCells {
  private final Bitmap free;
  private final Factors factors;

  /** A ROS map's own: −1 for an unknown cell that blocks, and 0 for any other without a cost. */
  private final Optional<IntBinaryOperator> occupancy;

  private final List<String> warnings;

  @Inject
  public GridCells(GridSource source, Passability passability) {
    this(read(source, passability).scaled(source.scale()));
  }

  /** All of it even ground. */
  public GridCells(Bitmap free) {
    this(free, (x, y) -> 1, List.of());
  }

  GridCells(Bitmap free, Factors.Source factors, List<String> warnings) {
    this(free, new Factors(free.width(), free.height(), factors), Optional.empty(), warnings);
  }

  private GridCells(GridCells same) {
    this(same.free, same.factors, same.occupancy, same.warnings);
  }

  private GridCells(
      Bitmap free, Factors factors, Optional<IntBinaryOperator> occupancy, List<String> warnings) {
    this.free = free;
    this.factors = factors;
    this.occupancy = occupancy;
    this.warnings = List.copyOf(warnings);
  }

  /** Rows count from the top here, whatever the file. */
  public static GridCells readRos(InputFile file, Passability rule) {
    RosMap map = RosMapFile.read(file, RosMapFile.Use.PIXELS);
    int top = map.height() - 1;
    Bitmap free =
        Bitmap.of(map.width(), map.height(), (x, y) -> rule.allows(map.occupancy(x, top - y)));
    IntBinaryOperator occupancy =
        (x, y) -> {
          int value = map.occupancy(x, top - y);
          return rule.allows(value) ? Math.max(0, value) : Math.min(0, value);
        };
    return new GridCells(
        free, Factors.even(map.width(), map.height()), Optional.of(occupancy), map.warnings());
  }

  public int width() {
    return free.width();
  }

  public int height() {
    return free.height();
  }

  /** Whether the cell is on the map and passable. */
  public boolean isFree(int x, int y) {
    return free.get(x, y);
  }

  /** Whether the cell is on the map, and blocked because the map does not know it. */
  boolean isUnknown(int x, int y) {
    return free.contains(x, y)
        && !isFree(x, y)
        && occupancy.isPresent()
        && occupancy.get().applyAsInt(x, y) == RosMap.UNKNOWN;
  }

  public Factors factors() {
    return factors;
  }

  boolean isFromRos() {
    return occupancy.isPresent();
  }

  /** From reading it. */
  public List<String> warnings() {
    return warnings;
  }

  public GridCells with(Rectangle region, boolean isFree) {
    return new GridCells(free.with(region, (x, y) -> isFree), factors, occupancy, warnings);
  }

  /** Factors that rise from 1 at occupancy 0 to 1 + {@code weight} at 100. */
  public Factors occupancyFactors(double weight) {
    IntBinaryOperator values =
        occupancy.orElseThrow(
            () ->
                new InvalidInputException(
                    "only a ROS map has occupancies; give this one its factors by withTerrain"));
    return new Factors(
        width(),
        height(),
        (x, y) -> 1 + weight * Math.max(0, values.applyAsInt(x, y)) / RosMap.OCCUPIED);
  }

  /** Each cell as a square of {@code scale} × {@code scale}. */
  public GridCells scaled(int scale) {
    requireRoomFor(scale);
    return scale == 1
        ? this
        : new GridCells(
            free.scaled(scale),
            factors.scaled(scale),
            occupancy.map(values -> (x, y) -> values.applyAsInt(x / scale, y / scale)),
            warnings);
  }

  private static GridCells read(GridSource source, Passability passability) {
    TerrainTable terrain = source.terrain().orElse(TerrainTable.EMPTY);
    if (!RosMapFile.isMeant(source.map())) {
      return MovingAiMap.read(
          source.map(), source.passable().orElse(".GS" + terrain.characters()), terrain);
    }
    GridCells cells = readRos(source.map(), passability);
    List<String> warnings = new ArrayList<>(cells.warnings);
    if (!terrain.isEmpty()) {
      warnings.add(
          source.map()
              + ": a ROS map has no characters, so --terrain is not used; --cost terrain goes by the occupancy");
    }
    return new GridCells(
        cells.free, cells.occupancyFactors(source.occupancyWeight()), cells.occupancy, warnings);
  }

  private void requireRoomFor(int scale) {
    // Besides the map there is a bitmap of free poses, and the search needs most of the heap.
    long limit = Math.min(Bitmap.MAX_CELLS, Runtime.getRuntime().maxMemory());
    long area = (long) width() * height();
    if ((double) area * scale * scale > (double) limit) {
      throw InvalidInputException.namingFlags(
          String.format(
              Locale.ROOT,
              "--scale %d makes the map %d x %d cells, and memory holds %d; the largest scale for"
                  + " this map is %d",
              scale,
              (long) width() * scale,
              (long) height() * scale,
              limit,
              (int) Math.sqrt((double) limit / (double) area)));
    }
  }
}
