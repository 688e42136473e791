package dev.edgewise.grid2d;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewise.api.PartialPath;
import dev.edgewise.api.Result;
import dev.edgewise.api.Solution;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.engine.LoadedProblem;
import dev.edgewise.grid2d.internal.MapCanvas;
import dev.edgewise.lattice.Floor;
import dev.edgewise.spi.Exploration;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Both domains tell a path that falls short from one that arrives. */
class PartialPictureTest {
  private record Explored<S, A>(
      List<Solution<S, A>> solutions, Optional<PartialPath<S, A>> partial, List<Edge<S, A>> edges)
      implements Exploration<S, A> {}

  @ParameterizedTest
  @CsvSource({"grid2d, '1,1', '18,1'", "lattice, '0.15,0.15,0', '1.85,0.15,0'"})
  void onlyAPathThatFallsShortIsPurple(
      String domain, String start, String goal, @TempDir Path folder) throws IOException {
    try (Edgewise edgewise = Edgewise.builder().threads(1).build()) {
      for (String middle : List.of("#", ".")) {
        List<String> rows = Collections.nCopies(3, ".".repeat(12) + middle + ".".repeat(7));
        String map = Floor.save(folder, 0.1, "0, 0, 0", rows).toString();

        Set<Integer> colours =
            colours(
                edgewise, edgewise.load(domain, Map.of("map", map, "start", start, "goal", goal)));

        assertThat(colours.contains(MapCanvas.PARTIAL_PATH.getRGB())).isEqualTo(middle.equals("#"));
        assertThat(colours.contains(MapCanvas.PATH.getRGB())).isEqualTo(middle.equals("."));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "grid2d, '1,0', '18,0', map, ~",
    "lattice, '0.15,1.55,0', '1.85,1.55,0', keep-out, #"
  })
  void dearGroundAndKeepOutZonesHaveColours(
      String domain, String start, String goal, String option, String kind, @TempDir Path folder)
      throws IOException {
    List<String> rows = new ArrayList<>(Collections.nCopies(20, ".".repeat(20)));
    Map<String, String> options =
        new HashMap<>(
            Map.of(
                "map",
                Floor.save(folder, 0.1, "0, 0, 0", rows).toString(),
                "start",
                start,
                "goal",
                goal));
    try (Edgewise edgewise = Edgewise.builder().threads(1).build()) {
      Set<Integer> plain = colours(edgewise, edgewise.load(domain, options));
      rows.set(18, kind.repeat(20));
      options.put(option, Floor.save(folder, 0.1, "0, 0, 0", rows).toString());

      assertThat(colours(edgewise, edgewise.load(domain, options)))
          .filteredOn(colour -> !plain.contains(colour))
          .singleElement()
          .isNotEqualTo(MapCanvas.OBSTACLE.getRGB());
    }
  }

  private static <S, A> Set<Integer> colours(Edgewise edgewise, LoadedProblem<S, A> loaded)
      throws IOException {
    Result<S, A> result = edgewise.plan(loaded.problem(), loaded.searchOptions());
    Explored<S, A> search =
        new Explored<>(result.best().stream().toList(), result.partial(), List.of());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    loaded.illustrator().orElseThrow().draw(search, "png", out);
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(out.toByteArray()));
    int width = image.getWidth();
    return Arrays.stream(image.getRGB(0, 0, width, image.getHeight(), null, 0, width))
        .boxed()
        .collect(Collectors.toSet());
  }
}
