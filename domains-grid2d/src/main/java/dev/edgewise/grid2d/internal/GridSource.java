package dev.edgewise.grid2d.internal;

import dev.edgewise.spi.Option;
import dev.edgewise.spi.io.InputFile;
import java.util.Optional;

/**
 * The options of a map. It stands here because the built-in files do.
 *
 * @param map the file
 * @param scale cells for each of the file's, along a side
 * @param passable for a MovingAI map
 * @param terrain likewise
 * @param occupancyWeight for a ROS map
 */
public record GridSource(
    @Option(help = "A MovingAI map, or a ROS map's YAML file") InputFile map,
    @Option(help = "Each cell becomes K x K", label = "K", defaultValue = "1", min = 1) int scale,
    @Option(
            help = "Which characters are free (default: .GS, and those of --terrain)",
            label = "CHARS")
        Optional<String> passable,
    @Option(
            help = "With --cost terrain, the factors of characters; the others have 1",
            label = "\"S=3,W=10\"")
        Optional<TerrainTable> terrain,
    @Option(
            help =
                "With --cost terrain on a ROS map, occupancy 100 would cost 1 + this times as much",
            defaultValue = "" + USUAL_WEIGHT,
            min = 0,
            max = 1e6)
        double occupancyWeight) {
  private static final int USUAL_WEIGHT = 3;

  /** With the usual options. */
  public static GridSource of(InputFile map) {
    return new GridSource(map, 1, Optional.empty(), Optional.empty(), USUAL_WEIGHT);
  }
}
