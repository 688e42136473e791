package dev.edgewise.grid2d;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewise.engine.Edgewise;
import dev.edgewise.spi.ProblemSampler;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The problems that {@code bench} draws on a grid. */
class GridSamplerTest {

  @Test
  void theStepsFromTheStartLandInTheGoal() {
    assertThat(draw("7", "0"))
        .allSatisfy(
            ends -> {
              Cell start = Cell.parse(ends.get("start"));
              Cell goal = Cell.parse(ends.get("goal"));
              assertThat((goal.x() - start.x()) % 7).isZero();
              assertThat((goal.y() - start.y()) % 7).isZero();
            });
  }

  @Test
  void aGoalRegionThatNoStepCanMissStaysWhereItWasDrawn() {
    assertThat(draw("7", "7")).isEqualTo(draw("1", "0"));
  }

  private static List<Map<String, String>> draw(String step, String tolerance) {
    try (Edgewise edgewise = Edgewise.create()) {
      ProblemSampler sampler =
          edgewise.sampler(
              "grid2d", Map.of("map", "builtin:rooms.map", "step", step, "tolerance", tolerance));
      Random random = new Random(1);
      return Stream.generate(() -> sampler.draw(random)).limit(50).toList();
    }
  }
}
