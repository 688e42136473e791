package dev.edgewise.lattice;

import dev.edgewise.api.Result;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.engine.LoadedProblem;
import dev.edgewise.spi.StateCodec;
import dev.edgewise.testing.Images;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Makes ROS maps, and plans on them. */
public final class Floor {
  private Floor() {}

  /**
   * The YAML file of a map with rows from the top: '#' is a wall, '?' unknown, and '~' half
   * occupied.
   */
  static Path save(Path folder, double resolution, String origin, List<String> rows)
      throws IOException {
    Path yaml = Files.createTempFile(folder, "floor", ".yaml");
    String image = yaml.getFileName() + ".pgm";
    int[] values = {0, 100, 255, 50};
    Files.write(
        folder.resolve(image),
        Images.Form.PGM.save(
            rows.get(0).length(),
            rows.size(),
            (x, y) -> values[".#?~".indexOf(rows.get(y).charAt(x))]));
    return Files.writeString(
        yaml,
        "image: %s\nmode: raw\nresolution: %s\norigin: [%s]\nnegate: 0\noccupied_thresh: 0.65\nfree_thresh: 0.196\n"
            .formatted(image, resolution, origin));
  }

  public static String rectangle(double length, double width) {
    return "%1$s,%2$s -%1$s,%2$s -%1$s,-%2$s %1$s,-%2$s".formatted(length / 2, width / 2);
  }

  @SuppressWarnings("unchecked")
  static LoadedProblem<GridPose, MotionPrimitive> load(
      Edgewise edgewise, Map<String, String> options) {
    return (LoadedProblem<GridPose, MotionPrimitive>) edgewise.load("lattice", options);
  }

  /** Of an environment, as a point robot would see it. */
  public static StateCodec<GridPose> codec(Edgewise edgewise, Map<String, String> options) {
    return load(
            edgewise, Map.of("env", options.get("env"), "primitives", options.get("primitives")))
        .domain()
        .codec();
  }

  public static Result<GridPose, MotionPrimitive> plan(
      Edgewise edgewise, Map<String, String> options) {
    LoadedProblem<GridPose, MotionPrimitive> loaded = load(edgewise, options);
    return edgewise.plan(loaded.problem(), loaded.searchOptions());
  }
}
