package dev.edgewise.lattice.internal;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.spi.Option;
import dev.edgewise.spi.io.InputFile;
import java.util.Optional;

/**
 * Where the map comes from. It stands here because the built-in files do.
 *
 * @param map a ROS map
 * @param env an SBPL environment
 * @param keepOut a mask for either
 */
public record MapOptions(
    @Option(help = "A ROS map's YAML file") Optional<InputFile> map,
    @Option(help = "Instead, an SBPL environment (.cfg or .cfg.gz), with SBPL's costs")
        Optional<InputFile> env,
    @Option(help = "A Nav2 keep-out mask's YAML file, with its own origin and resolution")
        Optional<InputFile> keepOut) {
  public MapOptions {
    if (map.isPresent() == env.isPresent()) {
      throw InvalidInputException.namingFlags(
          map.isPresent()
              ? "give --map or --env, not both"
              : "--map FILE.yaml or --env FILE.cfg is required");
    }
  }

  public static MapOptions ros(InputFile map) {
    return new MapOptions(Optional.of(map), Optional.empty(), Optional.empty());
  }

  public static MapOptions sbpl(InputFile env) {
    return new MapOptions(Optional.empty(), Optional.of(env), Optional.empty());
  }
}
