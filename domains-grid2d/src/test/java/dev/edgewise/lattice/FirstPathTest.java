package dev.edgewise.lattice;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewise.api.Result;
import dev.edgewise.api.Status;
import dev.edgewise.engine.Edgewise;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a robot gets with the defaults, if it takes the first answer. */
class FirstPathTest {
  private final Edgewise edgewise = Edgewise.create();

  @TempDir Path folder;

  @AfterEach
  void close() {
    edgewise.close();
  }

  private Result<GridPose, MotionPrimitive> firstAnswer(
      List<String> rows, String radius, String start, String goal) throws IOException {
    String map = Floor.save(folder, 0.05, "0, 0, 0", rows).toString();
    return Floor.plan(
        edgewise,
        Map.of("map", map, "radius", radius, "start", start, "goal", goal, "bound", "1e8"));
  }

  @ParameterizedTest
  @CsvSource({"200, '9,5,0', '1,5,3.14'", "1000, '2,2,0', '48,48,0'", "1000, '48,2,0', '2,40,1'"})
  void onAnEmptyFloorItNeitherReversesFarNorHooks(int side, String start, String goal)
      throws IOException {
    List<String> empty = Collections.nCopies(side, ".".repeat(side));

    assertThat(firstAnswer(empty, "0.2", start, goal).best().orElseThrow().bound().orElseThrow())
        .isLessThan(1.08);
  }

  @Test
  void aDoorThatIsSlightlyTooNarrowIsRefusedWithoutASearchOfTheFloor() throws IOException {
    List<String> rooms =
        IntStream.range(0, 200)
            .mapToObj(row -> ".".repeat(150) + (row / 12 == 8 ? ".." : "##") + ".".repeat(150))
            .toList();

    Result<GridPose, MotionPrimitive> result = firstAnswer(rooms, "0.29", "2,2,0", "13,8,0");

    assertThat(result.status()).isEqualTo(Status.NO_PATH);
    assertThat(result.statistics().states()).isLessThan(100);
  }
}
