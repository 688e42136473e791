package dev.edgewise.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edgewise.api.Limits;
import dev.edgewise.api.Outcome;
import dev.edgewise.api.PluginException;
import dev.edgewise.api.Problem;
import dev.edgewise.api.Result;
import dev.edgewise.api.Search;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.api.StopReason;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class PostProcessingTest {
  @AutoClose private final Edgewise edgewise = Edgewise.create();

  @Test
  void theBestPathIsProcessedOnceAndOnlyWhenAskedFor() {
    AtomicInteger calls = new AtomicInteger();
    Result<Integer, Integer> result =
        edgewise.plan(
            Line.problem(Line::hop)
                .withPostProcessor(
                    (searched, states, actions, outOfTime) ->
                        calls.incrementAndGet() + " " + outOfTime.getAsBoolean() + " " + states),
            SearchOptions.defaults());

    assertThat(calls).hasValue(0);
    assertThat(result.processed(Integer.class)).isEmpty();
    assertThat(result.processed(String.class)).hasValue("1 false " + result.orElseThrow().states());
  }

  @Test
  void withoutAPathThereIsNothingToProcess() {
    Problem<Integer, Integer> blocked =
        Line.problem((n, hop) -> Outcome.blocked()).withPostProcessor((p, s, a, outOfTime) -> "");

    assertThat(edgewise.plan(blocked, SearchOptions.defaults()).processed(String.class)).isEmpty();
  }

  @Test
  void aFailureIsThePlugInsAndLeavesThePath() {
    Result<Integer, Integer> result =
        edgewise.plan(
            Line.problem(Line::hop).withPostProcessor((p, s, a, outOfTime) -> s.get(-1)),
            SearchOptions.defaults());

    assertThatThrownBy(() -> result.processed(Integer.class))
        .isInstanceOf(PluginException.class)
        .hasMessageContaining("post-processing the path");
    assertThat(result.orElseThrow().cost()).isEqualTo(Line.GOAL);
  }

  @Test
  void aProcessorThatNeverFinishesIsToldThatTheTimeIsUp() {
    Problem<Integer, Integer> problem =
        Line.problem(Line::hop)
            .withPostProcessor(
                (searched, states, actions, outOfTime) -> {
                  while (!outOfTime.getAsBoolean()) {
                    Thread.onSpinWait();
                  }
                  return "plain";
                });
    try (Search<Integer, Integer> search =
        edgewise.start(
            problem, SearchOptions.defaults().withLimits(Limits.none().withMaxEvaluations(1)))) {
      assertThat(search.await().stoppedBy()).isEqualTo(StopReason.EVALUATION_LIMIT);
      Result<Integer, Integer> result;
      do {
        search.resume(Limits.none().withTime(Duration.ofMillis(50)));
        result = search.await();
      } while (result.best().isEmpty());

      assertThat(result.processed(String.class)).hasValue("plain");
    }
  }

  @Test
  void aResultRepeatsTheWarningsAboutTheInput() {
    Problem<Integer, Integer> problem =
        Line.problem(Line::hop)
            .withWarnings(List.of("old"))
            .withWarnings(List.of("a key is unknown"));

    assertThat(edgewise.plan(problem.withStart(3), SearchOptions.defaults()).warnings())
        .containsExactly("a key is unknown");
  }
}
