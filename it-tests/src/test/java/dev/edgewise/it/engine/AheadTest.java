package dev.edgewise.it.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewise.api.Limits;
import dev.edgewise.api.Outcome;
import dev.edgewise.api.Problem;
import dev.edgewise.api.Result;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.api.Statistics;
import dev.edgewise.api.StopReason;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.spi.planner.Planner;
import dev.edgewise.testkit.internal.planner.Simulation;
import dev.edgewise.testkit.internal.planner.TestGraph;
import dev.edgewise.testkit.internal.planner.TestGraphs;
import dev.edgewise.testkit.internal.planner.Timing;
import dev.edgewise.testkit.internal.planner.Weights;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterProperty;

/** {@code ahead} is ARA*, only sooner. */
class AheadTest {
  private static final SearchOptions AHEAD = SearchOptions.defaults().withPlanner("ahead");
  private static final SearchOptions SERIAL = SearchOptions.defaults().withPlanner("arastar");

  private final Edgewise edgewise = Edgewise.builder().threads(64).build();

  @AfterProperty
  void close() {
    edgewise.close();
  }

  @Provide
  Arbitrary<TestGraph> graphs() {
    return Arbitraries.oneOf(TestGraphs.grids(), TestGraphs.any());
  }

  @Provide
  Arbitrary<Timing> timings() {
    return Timing.any();
  }

  @Provide
  Arbitrary<Weights> weights() {
    return Weights.any();
  }

  @Property(tries = 3000, seed = "1")
  void everyIterationEndsAsAraStarsDoes(
      @ForAll("graphs") TestGraph graph,
      @ForAll("timings") Timing timing,
      @ForAll("weights") Weights weights) {
    Planner ahead = edgewise.planner(weights.fill(AHEAD, edgewise.catalog()));
    Planner serial = edgewise.planner(weights.fill(SERIAL, edgewise.catalog()));

    assertThat(new Simulation(graph, ahead, weights).run(timing))
        .isEqualTo(new Simulation(graph, serial, weights).run(new Timing(1, List.of(0, 0, 0))));
  }

  @Property(tries = 30, seed = "2")
  void onThreadsARunStoppedByExpansionsIsRepeatable(
      @ForAll @IntRange(min = 1, max = 64) int threads,
      @ForAll @IntRange(max = 1500) int expansions,
      @ForAll @IntRange(max = 5) int sample) {
    Problem<?, ?> problem = sample(sample);
    Limits limits = Limits.none().withMaxExpansions(expansions);

    Result<?, ?> ahead =
        edgewise.plan(
            problem, AHEAD.withThreads(threads).withDelay(Duration.ZERO).withLimits(limits));
    Result<?, ?> serial = edgewise.plan(problem, SERIAL.withLimits(limits));

    assertThat(story(ahead)).isEqualTo(story(serial));
    assertThat(ahead.stoppedBy()).isIn(StopReason.EXPANSION_LIMIT, StopReason.FINISHED);
  }

  @Example
  void whatAraStarDoesNotEvaluateCountsAsUnused() {
    long needed = edgewise.plan(sample(0), SERIAL).statistics().evaluations();
    SearchOptions slow = AHEAD.withDelay(Duration.ofNanos(200_000));

    Statistics free = edgewise.plan(sample(0), slow).statistics();
    Statistics limited =
        edgewise.plan(sample(0), slow.withPlannerOption("max-speculation", "20")).statistics();

    assertThat(free.unusedEvaluations()).isEqualTo(free.evaluations() - needed);
    assertThat(limited.unusedEvaluations())
        .isLessThanOrEqualTo(20)
        .isEqualTo(limited.evaluations() - needed);
  }

  @Example
  void speculationGoesOnWhileTheNeededEdgeIsOutUnlessItIsLimited() {
    SearchOptions handedOver = AHEAD.withDelay(Duration.ZERO);
    SearchOptions limited = handedOver.withPlannerOption("max-speculation", "20");

    assertThat(edgewise.plan(goalWaitsFor(40), handedOver).statistics().unusedEvaluations())
        .isEqualTo(40);
    // The edge to state 2 is the twentieth in advance, but is needed in the end.
    assertThat(edgewise.plan(goalWaitsFor(19), limited).statistics().unusedEvaluations())
        .isBetween(19L, 20L);
  }

  /** State 2 is a dead end that ARA* never expands, unless the direct way is dear. */
  @Property
  void aFailureEndsTheSearchOnlyIfTheSerialOrderMeetsIt(
      @ForAll @IntRange(max = 2) int where, @ForAll boolean needed) {
    CountDownLatch failed = new CountDownLatch(1);
    IntConsumer failAt =
        place -> {
          if (place == where) {
            failed.countDown();
            throw new IllegalStateException("on purpose");
          }
        };
    Problem<Integer, Integer> problem =
        Problem.<Integer, Integer>of(
                0,
                n -> {
                  failAt.accept(n == 2 ? 0 : -1);
                  return n == 0 ? List.of(1, 2) : List.of(3);
                },
                (n, to) -> {
                  failAt.accept(n == 2 ? 1 : -1);
                  if (to == 1) {
                    failed.await();
                  }
                  return Outcome.reached(to, to == 1 && needed ? 100 : to);
                },
                n -> n == 1)
            .withHeuristic(
                n -> {
                  failAt.accept(n == 3 ? 2 : -1);
                  return 0;
                });

    Result<Integer, Integer> result = edgewise.plan(problem, AHEAD);

    assertThat(result.stoppedBy()).isEqualTo(needed ? StopReason.ERROR : StopReason.FINISHED);
    assertThat(result.best().orElseThrow().cost()).isEqualTo(needed ? 100 : 1);
    result.failure().ifPresent(failure -> assertThat(failure).hasRootCauseMessage("on purpose"));
  }

  /** The edge to the goal is held until so many of state 2's 40 needless edges have begun. */
  private static Problem<Integer, Integer> goalWaitsFor(int needless) {
    CountDownLatch begun = new CountDownLatch(needless);
    List<Integer> deadEnds = IntStream.range(10, 50).boxed().toList();
    return Problem.of(
        0,
        n -> n == 0 ? List.of(1, 2) : n == 2 ? deadEnds : List.of(),
        (n, to) -> {
          if (n == 2) {
            begun.countDown();
          } else if (to == 1 && !begun.await(30, TimeUnit.SECONDS)) {
            throw new IllegalStateException("too little is evaluated in advance");
          }
          return Outcome.reached(to, to);
        },
        n -> n == 1);
  }

  private Problem<?, ?> sample(int index) {
    return edgewise
        .load("grid2d", edgewise.catalog().domain("grid2d").samples().get(index))
        .problem();
  }

  private static List<Object> story(Result<?, ?> result) {
    return List.of(
        result.status(),
        result.stoppedBy(),
        result.statistics().expansions(),
        result.solutions().stream()
            .map(one -> List.of(one.states(), one.cost(), one.bound(), one.weight()))
            .toList());
  }
}
