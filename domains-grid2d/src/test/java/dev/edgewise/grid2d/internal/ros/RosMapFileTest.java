package dev.edgewise.grid2d.internal.ros;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.api.Problem;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.grid2d.Cell;
import dev.edgewise.grid2d.GridWorld;
import dev.edgewise.lattice.LatticeWorld;
import dev.edgewise.lattice.Pose2d;
import dev.edgewise.spi.io.InputFile;
import dev.edgewise.testing.Images;
import dev.edgewise.testing.Warnings;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RosMapFileTest {
  private static final String YAML =
      "image: map.pgm\nresolution: 0.1\norigin: [1, 2, 0]\nnegate: 0\noccupied_thresh: 0.65\nfree_thresh: 0.196\n";
  private static final byte[] BLACK = bytes("P5 1 1 255 \0");

  @TempDir Path folder;

  private static byte[] bytes(String text) {
    return text.getBytes(ISO_8859_1);
  }

  private Path save(byte[] image, String yaml) throws IOException {
    Files.write(folder.resolve("map.pgm"), image);
    return Files.writeString(folder.resolve("map.yaml"), yaml);
  }

  private RosMap read(byte[] image, String yaml) throws IOException {
    try (Warnings logged = new Warnings()) {
      RosMap map = RosMapFile.read(InputFile.of(save(image, yaml)));
      assertThat(logged.all()).isEqualTo(map.warnings());
      return map;
    }
  }

  private static List<Integer> topRow(RosMap map) {
    return IntStream.range(0, map.width())
        .mapToObj(x -> map.occupancy(x, map.height() - 1))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "P1 3 1 1 0 1",
        "P1\n# bits\n3 2\n10\n1000\n",
        "P3 3 1 15\n0 0 0  15 15 15  1 1 1\n",
        "P4 3 2\n\u00bf\0",
        "P5 3 1 65535#\0\1\u00ff\u00ff\1\0",
        "P6 3 1 1000\n\0\0\0\0\0\0\3\u00e8\3\u00e8\3\u00e8\0\1\0\1\0\1",
        "P7\n# bits\nWIDTH 3\nHEIGHT 1\nDEPTH 1\nMAXVAL 1\nTUPLTYPE BLACKANDWHITE\nENDHDR\n\0\1\0",
        "P7\nHEIGHT 1\nWIDTH 3\nDEPTH 2\nMAXVAL 9\nENDHDR\n\0\t\t\t\1\t"
      })
  void everyKindOfNetpbmIsReadPlainOrGzipped(String image) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes(image));
    }

    assertThat(topRow(read(bytes(image), YAML))).containsExactly(100, 0, 100);
    assertThat(topRow(read(packed.toByteArray(), YAML))).containsExactly(100, 0, 100);
  }

  @ParameterizedTest
  @EnumSource(names = {"GIF", "JPEG"})
  void anImageIsReadOnlyIfItIsWhole(Images.Form form) throws IOException {
    byte[] image = form.save(24, 400, (x, y) -> new int[] {0, 254, 160}[x / 8]);

    assertThat(topRow(read(image, YAML)).subList(7, 17))
        .containsExactly(100, 0, 0, 0, 0, 0, 0, 0, 0, -1);
    assertThatThrownBy(() -> read(Arrays.copyOf(image, image.length - 100), YAML))
        .hasMessageContainingAll("map.pgm", "cut-off " + form);
  }

  static Stream<Arguments> badImages() throws IOException {
    return Stream.of(
        Arguments.of(bytes("P1 2 1 12"), "0 or 1"),
        Arguments.of(bytes("P1 2 1 101"), "more pixels"),
        Arguments.of(bytes("P3 1 1 255 0 0"), "ends where a pixel"),
        Arguments.of(bytes("P4 9 2\n\0\0\0"), "ends before"),
        Arguments.of(bytes("P4 20000 1\n"), "16384 on a side"),
        Arguments.of(bytes("P6 1 1 255\n\0\0"), "ends before"),
        Arguments.of(bytes("P6 1 20000 255\n"), "16384 on a side"),
        Arguments.of(bytes("P7\nWIDTH 1\nHEIGHT 1\nDEPTH 900000\nMAXVAL 1\nENDHDR\n"), "DEPTH"),
        Arguments.of(bytes("P7\nWIDTH 1\nTUPLTYPE CMYK\n"), "CMYK"),
        Arguments.of(bytes("P7\nWIDTH 1\n"), "ENDHDR"),
        Arguments.of(bytes("RIFF....WEBP"), "PNG, BMP, GIF, JPEG, TIFF"),
        Arguments.of(bytes("\0\0\u0083\u00ff\u007f\1"), "16384 on a side"),
        Arguments.of(
            bytes("GIF89a\1\0\1\0\0\0\0,\0\0\0\0\u00ff\u00ff\u00ff\u00ff\0\2"), "16384 on a side"),
        Arguments.of(Images.Form.GIF.save(3, 2, (x, y) -> 0), "interlaced"),
        Arguments.of(hugeJpeg(), "16384 on a side"),
        Arguments.of(tiff(BLACK, Map.of(256, 60_000)), "16384 on a side"),
        Arguments.of(tiff(BLACK, Map.of(277, 1000)), "1000 samples"),
        Arguments.of(tiff(BLACK, Map.of(322, 40_000, 323, 40_000)), "in one tile"),
        Arguments.of(tiff(BLACK, Map.of(259, 5, 279, Integer.MAX_VALUE - 99)), "damaged"),
        Arguments.of(tiff(hugeJpeg(), Map.of(259, 7)), "in one tile"),
        Arguments.of(tiff(hugeJpeg(), Map.of(259, 6)), "obsolete"));
  }

  /** Those that claim a huge size are a few bytes long, and would fill the heap if believed. */
  @ParameterizedTest(name = "{index}: {1}")
  @MethodSource("badImages")
  void badImagesAreNamed(byte[] image, String message) {
    assertThatThrownBy(() -> read(image, YAML))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("map.pgm", message);
  }

  private static byte[] hugeJpeg() throws IOException {
    byte[] jpeg = Images.Form.JPEG.save(8, 8, (x, y) -> 0);
    int frame = new String(jpeg, ISO_8859_1).indexOf("\u00ff\u00c0");
    return ByteBuffer.wrap(jpeg)
        .putChar(frame + 5, (char) 60_000)
        .putChar(frame + 7, (char) 60_000)
        .array();
  }

  /** One grey pixel in one strip, unless other tags say more. */
  private static byte[] tiff(byte[] strip, Map<Integer, Integer> others) {
    Map<Integer, Integer> tags =
        new TreeMap<>(
            Map.of(256, 1, 257, 1, 258, 8, 259, 1, 262, 1, 273, 8, 277, 1, 279, strip.length));
    tags.putAll(others);
    ByteBuffer file = ByteBuffer.allocate(14 + strip.length + 12 * tags.size());
    file.put(bytes("MM\0*")).putInt(8 + strip.length).put(strip).putShort((short) tags.size());
    tags.forEach(
        (tag, value) -> {
          boolean isLong = value > Character.MAX_VALUE;
          file.putShort(tag.shortValue())
              .putShort((short) (isLong ? 4 : 3))
              .putInt(1)
              .putInt(isLong ? value : value << 16);
        });
    return file.array();
  }

  @Test
  void aTiffMayHaveFractionsOrLongSamples() throws IOException {
    byte[] fraction = ByteBuffer.allocate(4).putFloat(0.95f).array();
    byte[] whole = ByteBuffer.allocate(4).putInt(0xF0000000).array();

    assertThat(topRow(read(tiff(fraction, Map.of(258, 32, 339, 3)), YAML))).containsExactly(0);
    assertThat(topRow(read(tiff(whole, Map.of(258, 32)), YAML))).containsExactly(0);
  }

  @ParameterizedTest
  @CsvSource({"0 no No OFF n False, 100", "1 yes YES On y true 2, 0"})
  void negateHasAllOfYamlsSpellings(String spellings, int black) throws IOException {
    for (String spelling : spellings.split(" ", -1)) {
      assertThat(topRow(read(BLACK, YAML.replace("negate: 0", "negate: " + spelling))))
          .as(spelling)
          .containsExactly(black);
    }
    assertThatThrownBy(() -> read(BLACK, YAML.replace("negate: 0", "negate: maybe")))
        .hasMessageContaining("'maybe'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.1 | 1, 2, -nan | 0 | nan",
        "0.1 | 1, 2, .NaN | 0 | nan",
        "0.1 | 1, 2, -nan(ind) | 0 | nan",
        "0,1 | 1,0, 2,0, nan | 0 | nan",
        "0.1 | 1, 2, 1.57 | 1.57 | costmaps ignore"
      })
  void aYawGetsAWarningWhereItMatters(String resolution, String origin, double yaw, String warning)
      throws IOException {
    String yaml =
        YAML.replace("1, 2, 0", origin).replace("resolution: 0.1", "resolution: " + resolution);

    RosMap map = read(BLACK, yaml);

    assertThat(map.origin()).isEqualTo(new RosMap.Origin(1, 2, yaw));
    assertThat(map.warnings()).singleElement().asString().contains("map.yaml", warning);
    assertThat(GridWorld.read(save(BLACK, yaml)).warnings()).isEmpty();
    assertThat(read(BLACK, YAML.replace("2, 0]", "2, -0.000000]")).warnings()).isEmpty();
    assertThatThrownBy(() -> read(BLACK, YAML.replace("[1,", "[nan,")))
        .hasMessageContaining("three numbers");
  }

  @ParameterizedTest
  @CsvSource({
    "FA000000, -1, translucent",
    "00FFFFFF, -1,",
    "FF00FF00, 100, coloured",
    "FF200010, 100,"
  })
  void pixelsThatRosReadsInSeveralWaysGetAWarning(String argb, int occupancy, String warning)
      throws IOException {
    BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB);
    image.setRGB(0, 0, Integer.parseUnsignedInt(argb, 16));
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageIO.write(image, "png", png);

    RosMap map = read(png.toByteArray(), YAML);

    assertThat(topRow(map)).containsExactly(occupancy);
    assertThat(map.warnings())
        .hasSize(warning == null ? 0 : 1)
        .allMatch(one -> one.contains(warning));
  }

  @Test
  void warningsReachEveryResult() throws IOException {
    Path yaml = save(bytes("P2 2 1 255 205 205"), YAML.replace("0.196", "0.25"));
    try (Edgewise edgewise = Edgewise.create();
        Warnings logged = new Warnings()) {
      Pose2d pose = new Pose2d(1.05, 2.05, 0);
      List<Problem<?, ?>> problems =
          List.of(
              edgewise
                  .load("grid2d", Map.of("map", yaml.toString(), "start", "0,0", "goal", "1,0"))
                  .problem(),
              edgewise
                  .load(
                      "lattice",
                      Map.of(
                          "map",
                          yaml.toString(),
                          "start",
                          pose.toString(),
                          "goal",
                          pose.toString()))
                  .problem(),
              GridWorld.read(yaml)
                  .scaled(2)
                  .withBlocked(new Cell(3, 1))
                  .problem(new Cell(0, 0), new Cell(1, 0)),
              LatticeWorld.read(yaml).withTurnCost(1).problem(pose, pose));

      for (Problem<?, ?> problem : problems) {
        assertThat(edgewise.plan(problem, SearchOptions.defaults()).warnings())
            .singleElement()
            .isIn(logged.all())
            .asString()
            .contains("grey 205");
      }
    }
  }
}
