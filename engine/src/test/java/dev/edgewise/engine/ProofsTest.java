package dev.edgewise.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewise.api.Limits;
import dev.edgewise.api.Outcome;
import dev.edgewise.api.Problem;
import dev.edgewise.api.Result;
import dev.edgewise.api.Reversible;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.api.Solution;
import dev.edgewise.api.Status;
import dev.edgewise.api.StopReason;
import dev.edgewise.testing.Warnings;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What a search may claim, and of which graph. */
class ProofsTest {
  private final Edgewise edgewise = Edgewise.builder().threads(4).build();
  private final Warnings logged = new Warnings();

  @AfterEach
  void close() {
    edgewise.close();
    logged.close();
  }

  private static Problem<Integer, Integer> backwardsFrom(int named, Set<Integer> goals) {
    return Problem.<Integer, Integer>of(
            0, n -> List.of(1, -1), (n, hop) -> Outcome.reached(n + hop, 1), goals::contains)
        .withPairwiseHeuristic((from, to) -> Math.abs(from - to))
        .withReversible(
            new Reversible<>() {
              @Override
              public Integer goal() {
                return named;
              }

              @Override
              public Integer reverse(Integer from, Integer hop, Integer to) {
                return -hop;
              }
            });
  }

  @Test
  void aHeuristicThatWasCaughtWrongCannotProveThatThereIsNoPath() {
    Problem<String, String> problem =
        new Sketch("S>B 1", "S>A 1", "A>G 1")
            .problem()
            .withHeuristic(Sketch.estimates(Map.of("S", 5.0, "A", Double.POSITIVE_INFINITY)));

    Result<String, String> result = edgewise.plan(problem, SearchOptions.defaults());

    assertThat(result.status()).isEqualTo(Status.UNKNOWN);
    assertThat(result.warnings()).isEqualTo(logged.all()).hasSize(1);
  }

  @Test
  void aSearchFromTheGoalChecksThatItIsOne() {
    Result<?, ?> result = edgewise.plan(backwardsFrom(3, Set.of(7)), SearchOptions.defaults());

    assertThat(result.best()).isEmpty();
    assertThat(result.failure().orElseThrow()).hasMessageContainingAll("gave 3", "no goal");
  }

  @Test
  void andProvesNothingOnceItMeetsAnother() {
    Result<?, ?> result = edgewise.plan(backwardsFrom(7, Set.of(3, 7)), SearchOptions.defaults());

    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.best().orElseThrow().bound()).isEmpty();
    assertThat(result.warnings()).singleElement().asString().contains("3 is a goal too");
  }

  @Test
  void aBoundNamesItsGraphAndTheResultKeepsOnlyThoseOfItsOwn() {
    Problem<Integer, Integer> problem =
        Problem.<Integer, Integer>of(
                0, n -> List.of(), (n, c) -> Outcome.reached(1, c), n -> n == 1)
            .withRefiner(Graphs.of(List.of(n -> List.of(100), n -> List.of(100, 1))));
    List<Solution<Integer, Integer>> heard = new CopyOnWriteArrayList<>();
    SearchOptions options = SearchOptions.defaults().withLimits(Limits.of(Duration.ofMinutes(1)));

    Result<Integer, Integer> result = edgewise.start(problem, options, heard::add).await();

    assertThat(heard).map(path -> path.scope().orElseThrow()).containsExactly("graph 1", "graph 2");
    assertThat(heard).allMatch(path -> path.bound().orElseThrow() == 1);
    assertThat(result.scope()).hasValue("graph 2");
    assertThat(result.solutions())
        .map(path -> path.bound().isPresent())
        .containsExactly(false, true);
  }

  @Test
  void noBoundStopsASearchThatHasNoSuchLimit() {
    Problem<String, String> problem =
        new Sketch("S>G 10", "S>A 1", "A>G 1")
            .problem()
            .withHeuristic(Sketch.estimates(Map.of("S", 1.0, "A", 1.0)))
            .withSmoother(
                (path, attempt) -> Optional.of(List.of("S>G 0")).filter(x -> attempt == 0));

    Result<String, String> result =
        edgewise.plan(problem, SearchOptions.defaults().withWeights(50, 49));

    assertThat(result.stoppedBy()).isEqualTo(StopReason.FINISHED);
    assertThat(result.best().orElseThrow().cost()).isZero();
  }
}
