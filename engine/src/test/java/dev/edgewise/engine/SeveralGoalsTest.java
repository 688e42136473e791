package dev.edgewise.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgewise.api.Outcome;
import dev.edgewise.api.Problem;
import dev.edgewise.api.Refinement;
import dev.edgewise.api.Result;
import dev.edgewise.api.Reversible;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.api.Solution;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A search from all of {@link Refinement#goals}, on a line whose hops cost what a seed says. */
class SeveralGoalsTest {
  private static final List<Integer> HOPS = List.of(1, -1, 3, -3);
  private static final int END = 15;

  private final Edgewise edgewise = Edgewise.builder().threads(4).build();

  @AfterEach
  void close() {
    edgewise.close();
  }

  @ParameterizedTest
  @CsvSource({"aepase, 1", "aepase, 4", "ahead, 4", "lazy, 1", "lazy, 4", "amha, 1"})
  void itFindsWhatASearchFromTheStartFinds(String planner, int threads) {
    SearchOptions options = SearchOptions.defaults().withPlanner(planner).withThreads(threads);
    for (int seed = 0; seed < 15; seed++) {
      List<Integer> goals = List.of(12, -7, 6, -11);
      Problem<Integer, Integer> forwards = line(seed, Set.copyOf(goals));
      double optimum = edgewise.plan(forwards, options).orElseThrow().cost();

      Result<Integer, Integer> result = edgewise.plan(backwards(forwards, goals), options);

      Solution<Integer, Integer> best = result.orElseThrow();
      assertThat(result.warnings()).isEmpty();
      assertThat(best.cost()).isCloseTo(optimum, within(1e-9));
      assertThat(result.orElseThrow().bound()).hasValue(1);
      for (Solution<Integer, Integer> path : result.solutions()) {
        assertThat(path.cost()).isLessThanOrEqualTo(path.bound().orElseThrow() * optimum + 1e-9);
        assertThat(path.states()).startsWith(0).hasSize(path.actions().size() + 1);
        assertThat(path.actions().stream().mapToInt(hop -> hop).sum())
            .isIn(goals)
            .isEqualTo(path.states().get(path.actions().size()));
      }
    }
  }

  @Test
  void aStartThatIsAmongThemNeedsNoMove() {
    Problem<Integer, Integer> problem = backwards(line(1, Set.of(5, 0)), List.of(5, 0));

    assertThat(edgewise.plan(problem, SearchOptions.defaults()).orElseThrow().states())
        .containsExactly(0);
  }

  @Test
  void aGoalThatIsLeftOutVoidsTheBound() {
    Problem<Integer, Integer> problem =
        backwards(line(1, Set.of(-1, 1, 3, -3, 9, 12)), List.of(9, 12));

    Result<Integer, Integer> result = edgewise.plan(problem, SearchOptions.defaults());

    assertThat(result.orElseThrow().bound()).isEmpty();
    assertThat(result.warnings()).singleElement().asString().contains("goals() leaves it out");
  }

  @Test
  void aStateThatIsNoGoalIsAnError() {
    Problem<Integer, Integer> problem = backwards(line(1, Set.of(9)), List.of(9, 12));

    assertThat(edgewise.plan(problem, SearchOptions.defaults()).failure().orElseThrow())
        .hasMessageContaining("Refinement.goals() gave 12, which is no goal");
  }

  private static Problem<Integer, Integer> line(int seed, Set<Integer> goals) {
    double[] factors = new Random(seed).doubles(4 * END + 1, 1, 6).toArray();
    return Problem.<Integer, Integer>of(
            0,
            SeveralGoalsTest::hops,
            (n, hop) -> Outcome.reached(n + hop, Math.abs(hop) * factors[2 * END + 2 * n + hop]),
            goals::contains)
        .withEstimator((n, hop) -> Outcome.reached(n + hop, Math.abs(hop)))
        .withPairwiseHeuristic((from, to) -> Math.abs(from - to));
  }

  private static List<Integer> hops(int from) {
    return HOPS.stream().filter(hop -> Math.abs(from + hop) <= END).toList();
  }

  private static Problem<Integer, Integer> backwards(
      Problem<Integer, Integer> problem, List<Integer> goals) {
    Refinement<Integer, Integer> graph =
        new Refinement<>() {
          @Override
          public boolean grow() {
            return true;
          }

          @Override
          public List<Integer> actions(Integer state) {
            return hops(state);
          }

          @Override
          public List<Integer> goals() {
            return goals;
          }

          @Override
          public boolean hasFiner() {
            return false;
          }

          @Override
          public String describe() {
            return "the line";
          }
        };
    return problem
        .withRefiner(() -> graph)
        .withReversible(
            new Reversible<>() {
              @Override
              public Integer goal() {
                return goals.get(0);
              }

              @Override
              public Integer reverse(Integer from, Integer hop, Integer to) {
                return -hop;
              }
            });
  }
}
