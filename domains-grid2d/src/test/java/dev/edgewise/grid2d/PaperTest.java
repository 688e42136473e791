package dev.edgewise.grid2d;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgewise.api.Result;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.api.Status;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.engine.LoadedProblem;
import dev.edgewise.testing.PaperRow;
import dev.edgewise.testing.Places;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The paper's benchmark, against costs from an independent Dijkstra. */
class PaperTest {

  @ParameterizedTest
  @CsvSource({
    "euclidean, 1", "euclidean, 2", "euclidean, 16", "euclidean, 120",
    "random, 1", "random, 2", "random, 16", "random, 120"
  })
  @Tag("thorough")
  void everyRowEndsAtItsOptimum(String costs, int threads) throws IOException {
    List<PaperRow> rows = PaperRow.read(Places.data("paper/" + costs + ".csv"));
    assertThat(rows).hasSize(234);
    try (Edgewise edgewise = Edgewise.builder().threads(threads).build()) {
      for (PaperRow row : rows) {
        LoadedProblem<?, ?> loaded = edgewise.load("grid2d", row.options());
        Result<?, ?> inPlace = edgewise.plan(loaded.problem(), loaded.searchOptions());
        // Handing every edge over is slow, so each row does it at two of the four thread counts.
        boolean handsOver = (rows.indexOf(row) % 2 == 0) == (threads == 1 || threads == 16);
        Result<?, ?> handed =
            handsOver
                ? edgewise.plan(loaded.problem(), loaded.searchOptions().withDelay(Duration.ZERO))
                : inPlace;

        assertThat(inPlace.statistics().handedOver()).isZero();
        assertThat(handed.statistics().handedOver())
            .isEqualTo(handsOver ? handed.statistics().evaluations() : 0);
        for (Result<?, ?> result : List.of(inPlace, handed)) {
          assertThat(result.status()).as(row.name()).isEqualTo(Status.OPTIMAL);
          assertThat(result.best().orElseThrow().cost())
              .as(row.name())
              .isCloseTo(row.number("optimal"), within(1e-6));
          assertThat((double) result.statistics().evaluations())
              .as("the evaluations that a proof of %s needs", row.name())
              .isGreaterThanOrEqualTo(row.number("must_evaluate"));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 16, 120})
  void pairsWithoutAPathAreProvedSo(int threads) throws IOException {
    List<PaperRow> rows = PaperRow.read(Places.data("paper/no-path.csv"));
    assertThat(rows).hasSize(16);
    try (Edgewise edgewise = Edgewise.builder().threads(threads).build()) {
      for (PaperRow row : rows) {
        LoadedProblem<?, ?> loaded = edgewise.load("grid2d", row.options());
        SearchOptions options = loaded.searchOptions().withDelay(Duration.ZERO);
        assertThat(edgewise.plan(loaded.problem(), options).status())
            .as(row.name())
            .isEqualTo(Status.NO_PATH);
      }
    }
  }
}
