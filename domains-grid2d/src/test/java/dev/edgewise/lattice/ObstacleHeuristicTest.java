package dev.edgewise.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.api.Result;
import dev.edgewise.api.Solution;
import dev.edgewise.api.Status;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.testing.Shortened;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;

/** The heuristic's searches must change no answer, so each is held to the straight line's. */
@Shortened
class ObstacleHeuristicTest {
  private static final Edgewise EDGEWISE = Edgewise.create();

  private Path folder;

  @BeforeProperty
  void makeFolder() throws IOException {
    folder = Files.createTempDirectory("floors");
  }

  @AfterProperty
  void deleteFolder() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }

  @AfterContainer
  static void close() {
    EDGEWISE.close();
  }

  /** Robots about as wide as the doors. */
  @Provide
  Arbitrary<Map<String, String>> robots() {
    Arbitrary<Double> widths = Arbitraries.integers().between(5, 60).map(cm -> cm / 100.0);
    return Arbitraries.oneOf(
        widths.map(width -> Map.of("radius", "" + width / 2)),
        widths.map(width -> Map.of("polygon", Floor.rectangle(0.7, width))));
  }

  @Provide
  Arbitrary<Map<String, String>> variations() {
    return Arbitraries.of(
        Map.of(),
        Map.of("turning-radius", "0.4"),
        Map.of("reverse", "false"),
        Map.of("cost", "clearance"),
        Map.of("tolerance", "0.3", "heading-tolerance", "1"),
        Map.of("tolerance", "2.4", "heading-tolerance", "4"));
  }

  @Property(tries = 300, seed = "1")
  void onAFloorWithDoors(
      @ForAll("robots") Map<String, String> robot,
      @ForAll("variations") Map<String, String> variation,
      @ForAll long seed)
      throws IOException {
    assertSameAnswer(70, 50, robot, variation, new Random(seed));
  }

  @Property(tries = 20, seed = "1")
  void inACorridorTooLongToSearchFromEndToEnd(
      @ForAll("robots") Map<String, String> robot,
      @ForAll("variations") Map<String, String> variation,
      @ForAll long seed)
      throws IOException {
    assertSameAnswer(1250, 18, robot, variation, new Random(seed));
  }

  private void assertSameAnswer(
      int width,
      int height,
      Map<String, String> robot,
      Map<String, String> variation,
      Random random)
      throws IOException {
    Map<String, String> options = new HashMap<>(robot);
    options.putAll(variation);
    options.put("map", Floor.save(folder, 0.1, "0, 0, 0", floor(width, height, random)).toString());
    options.put("start", "0.85,0.85," + random.nextInt(6));
    options.put("goal", (width - 8.5) / 10 + "," + (height - 8.5) / 10 + "," + random.nextInt(6));

    Result<GridPose, MotionPrimitive> guided;
    try {
      guided = Floor.plan(EDGEWISE, options);
    } catch (InvalidInputException blockedEnd) {
      assertThat(blockedEnd).hasMessageContaining("collision");
      Assume.that(false);
      return;
    }
    options.putAll(Map.of("heuristic", "euclidean", "w0", "1"));
    Result<GridPose, MotionPrimitive> plain = Floor.plan(EDGEWISE, options);

    assertThat(guided.warnings()).isEmpty();
    assertThat(guided.status()).isEqualTo(plain.status()).isIn(Status.OPTIMAL, Status.NO_PATH);
    assertThat(cost(guided)).isCloseTo(cost(plain), within(1e-9));
  }

  private static double cost(Result<GridPose, MotionPrimitive> result) {
    return result.best().map(Solution::cost).orElse(-1.0);
  }

  /** Two walls across it, each with a door that may be at a slant, and some posts. */
  private static List<String> floor(int width, int height, Random random) {
    char[][] cells = new char[height][width];
    Arrays.stream(cells).forEach(row -> Arrays.fill(row, '.'));
    for (int wall = 1; wall <= 2; wall++) {
      int door = 3 + random.nextInt(6);
      int from = random.nextInt(height - door);
      int slant = random.nextInt(2);
      for (int y = 0; y < height; y++) {
        if (y < from || y >= from + door) {
          int x = wall * width / 3 + slant * (y - height / 2) / 3;
          Arrays.fill(cells[y], x, x + 2, '#');
        }
      }
    }
    for (int post = 0; post < 6; post++) {
      cells[random.nextInt(height)][random.nextInt(width)] = '#';
    }
    return Arrays.stream(cells).map(String::new).toList();
  }
}
