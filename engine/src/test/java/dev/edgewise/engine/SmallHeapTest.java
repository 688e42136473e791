package dev.edgewise.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewise.api.Outcome;
import dev.edgewise.api.Problem;
import dev.edgewise.api.Result;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.testing.Run;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An endless graph with no goal stops by itself in a heap of 128 MB. */
@Tag("thorough")
class SmallHeapTest {

  @ParameterizedTest
  @CsvSource({"0, G1", "0, Serial", "20000, G1", "20000, Parallel"})
  void stopsAtTheStateLimit(String bytesPerState, String collector) {
    Run run =
        Run.java("-Xmx128m", "-XX:+Use" + collector + "GC", Endless.class.getName(), bytesPerState);

    assertThat(run.err()).isEmpty();
    assertThat(run.out().lines()).containsExactly("UNKNOWN STATE_LIMIT", "UNKNOWN STATE_LIMIT");
  }

  static final class Endless {
    record Point(int x, int y, String ballast) {
      @Override
      public boolean equals(Object other) {
        return other instanceof Point point && x == point.x && y == point.y;
      }

      @Override
      public int hashCode() {
        return x * 100_003 + y;
      }
    }

    public static void main(String[] arguments) {
      int bytes = Integer.parseInt(arguments[0]);
      List<Integer> moves = List.of(0, 1, 2, 3, 5, 6, 7, 8);
      Problem<Point, Integer> problem =
          Problem.of(
              new Point(0, 0, ""),
              point -> moves,
              (point, move) ->
                  Outcome.reached(
                      new Point(point.x + move % 3 - 1, point.y + move / 3 - 1, "x".repeat(bytes)),
                      1),
              point -> false);
      try (Edgewise edgewise = Edgewise.create()) {
        for (int search = 0; search < 2; search++) {
          Result<Point, Integer> result = edgewise.plan(problem, SearchOptions.defaults());
          boolean gotFar = result.statistics().states() > (bytes == 0 ? 100_000 : 2_000);
          System.out.println(result.status() + " " + result.stoppedBy() + (gotFar ? "" : " early"));
        }
      }
    }

    private Endless() {}
  }
}
