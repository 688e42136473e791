package dev.edgewise.it.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.edgewise.api.Result;
import dev.edgewise.api.Status;
import dev.edgewise.bench.internal.output.Explored;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.engine.LoadedProblem;
import dev.edgewise.grid2d.internal.MapCanvas;
import dev.edgewise.testing.Images;
import dev.edgewise.testing.Run;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The paths and pictures of the built-in domains, as the command writes them. */
class DomainsTest {
  @TempDir Path folder;
  private final Edgewise edgewise = Edgewise.create();

  @AfterEach
  void close() {
    edgewise.close();
  }

  @Test
  void latticePosesAreInTheFrameOfAMapThatIsMovedAndTurned() throws IOException {
    Files.write(
        folder.resolve("gap.pgm"),
        Images.Form.PGM.save(40, 30, (x, y) -> x == 20 && Math.abs(y - 14) > 1 ? 0 : 254));
    Path map =
        Files.writeString(
            folder.resolve("gap.yaml"),
            """
            image: gap.pgm
            resolution: 0.1
            origin: [-10, 5, 1.5707963267948966]
            negate: 0
            occupied_thresh: 0.65
            free_thresh: 0.196
            """);

    Run run =
        Run.edgewise(
            "plan lattice --json --start -11.55,5.55,1.57 --goal -11.55,8.45,1.57 --map",
            map.toString(),
            "--polygon",
            "-0.1,-0.1 0.2,-0.1 0.2,0.1 -0.1,0.1");

    JsonNode path = run.result().get("path");
    assertThat(run.result().get("cost").asDouble()).isCloseTo(2.9, within(1e-9));
    assertThat(path.get(0)).hasToString("[-11.55,5.55,1.5707963267948966]");
    assertThat(path.get(path.size() - 1)).hasToString("[-11.55,8.45,1.5707963267948966]");
  }

  @Test
  void aWarningThatAReaderOnlyLogsReachesTheResult() throws IOException {
    Files.write(folder.resolve("a.pgm"), Images.Form.PGM.save(2, 1, (x, y) -> 254));
    String yaml =
        """
        # Büro
        image: a.pgm
        resolution: 1
        origin: [0, 0, 0]
        negate: 0
        occupied_thresh: 0.65
        free_thresh: 0.196
        """;
    Path map = Files.writeString(folder.resolve("a.yaml"), yaml, ISO_8859_1);

    Run run = Run.edgewise("plan grid2d --json --start 0,0 --goal 1,0 --map", map.toString());

    assertThat(run.result().get("warnings").toString()).containsOnlyOnce("Windows-1252");
  }

  @Test
  void theLatticeSamplesHavePathsAndAPictureShowsThem() throws IOException {
    for (Map<String, String> sample : edgewise.catalog().domain("lattice").samples()) {
      BufferedImage image = picture(edgewise.load("lattice", sample));

      assertThat(
              Arrays.stream(
                      image.getRGB(
                          0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                  .distinct())
          .contains(MapCanvas.PATH.getRGB(), MapCanvas.START.getRGB(), MapCanvas.GOAL.getRGB());
    }
  }

  @Test
  @Tag("thorough")
  void theArmsDemoDrawsAPictureOrAPage() throws IOException {
    Run png = Run.of(Run.command("demo manipulator").directory(folder.toFile()));
    String options =
        edgewise.catalog().domain("manipulator").samples().get(0).entrySet().stream()
            .map(one -> "--" + one.getKey() + " " + one.getValue())
            .collect(joining(" "));
    Run html =
        Run.edgewise(
            "plan manipulator " + options + " --picture", folder.resolve("arm.html").toString());

    assertThat(png.err() + html.err()).isEmpty();
    assertThat(
            ImageIO.read(folder.resolve("edgewise-demo.png").toFile())
                .getRGB(0, 0, 900, 900, null, 0, 900))
        .contains(0xFF1050E0);
    assertThat(folder.resolve("arm.html"))
        .content(UTF_8)
        .contains("const film = {centre:[")
        .doesNotContain("http", "NaN");
  }

  private <S, A> BufferedImage picture(LoadedProblem<S, A> loaded) throws IOException {
    Result<S, A> result = edgewise.plan(loaded.problem(), loaded.searchOptions());
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    byte[] png =
        Explored.of(List.of(result.orElseThrow()))
            .drawnBy(loaded.illustrator().orElseThrow(), "png");
    return ImageIO.read(new ByteArrayInputStream(png));
  }
}
