package dev.edgewise.it.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgewise.api.Limits;
import dev.edgewise.api.Problem;
import dev.edgewise.api.Result;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.api.Solution;
import dev.edgewise.api.Status;
import dev.edgewise.api.StopReason;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.it.graphs.Simulation;
import dev.edgewise.it.graphs.TestGraph;
import dev.edgewise.it.graphs.TestGraph.Arc;
import dev.edgewise.it.graphs.TestGraphs;
import dev.edgewise.it.graphs.Timing;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import net.jqwik.api.statistics.Statistics;

/** P1 to P5 of docs/algorithm.md on random graphs: in generated orders, and on real threads. */
class PromisesTest {
  private Edgewise edgewise;

  @BeforeProperty
  void open() {
    edgewise = Edgewise.builder().threads(64).build();
  }

  @AfterProperty
  void close() {
    edgewise.close();
  }

  @Provide
  Arbitrary<TestGraph> graphs() {
    return TestGraphs.any();
  }

  @Provide
  Arbitrary<Timing> timings() {
    return Timing.any();
  }

  @Provide
  Arbitrary<Weights> weights() {
    return Weights.any();
  }

  @Property(tries = 5000, seed = "1")
  void holdInAnyOrderOfCompletion(
      @ForAll("graphs") TestGraph graph,
      @ForAll("timings") Timing timing,
      @ForAll("weights") Weights weights)
      throws Exception {
    List<Double> used =
        new Simulation(graph, weights::promiseAt).run(weights.planner(), timing).weights();

    assertThat(used).doesNotHaveDuplicates().isSortedAccordingTo(Comparator.reverseOrder());
    String kind =
        Double.isInfinite(graph.optimum()) ? "no path" : used.size() > 1 ? "repaired" : "at once";
    Statistics.collect(kind);
    Statistics.coverage(
        seen -> {
          seen.check("no path").percentage(share -> share > 5);
          seen.check("repaired").percentage(share -> share > 10);
        });
  }

  @Property(tries = 1000, seed = "2")
  void holdOnThreadsWhereverTheSearchStops(
      @ForAll("graphs") TestGraph graph,
      @ForAll("timings") Timing timing,
      @ForAll("weights") Weights weights,
      @ForAll boolean alwaysHandOver) {
    AtomicIntegerArray evaluations = new AtomicIntegerArray(graph.arcs().size());
    Problem<Integer, Arc> problem =
        graph
            .problem(
                arc -> {
                  evaluations.incrementAndGet(arc.index());
                  if (timing.choices().get(arc.index() % timing.choices().size()) % 4 == 1) {
                    LockSupport.parkNanos(20_000);
                  }
                })
            .withCheapActions((state, arc) -> arc.index() % 3 == 0);
    SearchOptions options = weights.options().withThreads(timing.threads());
    options = alwaysHandOver ? options.withDelay(Duration.ZERO) : options;
    double optimum = graph.optimum();
    List<Solution<Integer, Arc>> heard = new CopyOnWriteArrayList<>();

    Result<Integer, Arc> result;
    try (var search = edgewise.start(problem, options.withLimits(stopAt(0, 0)), heard::add)) {
      for (int choice : timing.choices()) {
        result = search.await();
        assertTruthful(graph, optimum, result);
        search.resume(stopAt(choice, result.statistics().evaluations()));
        search.best().ifPresent(best -> assertTruthful(graph, optimum, best));
      }
      assertTruthful(graph, optimum, search.await());
      search.resume(Limits.none());
      result = search.await();
    }

    assertTruthful(graph, optimum, result);
    assertThat(result.stoppedBy()).isEqualTo(StopReason.FINISHED);
    assertThat(result.status())
        .isEqualTo(Double.isInfinite(optimum) ? Status.NO_PATH : Status.OPTIMAL);
    // A search that ends just at its deadline does not wait for the listener.
while (heard.size() < result.solutions().size()) { LockSupport.parkNanos(100_000); }
assertThat(heard).isEqualTo(result.solutions());
    assertThat(IntStream.range(0, evaluations.length()).map(evaluations::get))
        .as("P3: evaluations of each edge")
        .allMatch(count -> count <= 1);
  }

  private static Limits stopAt(int choice, long evaluationsSoFar) {
    return switch (choice % 4) {
      case 0 -> Limits.none().withMaxEvaluations(evaluationsSoFar + choice % 11);
      case 1 -> Limits.of(Duration.ofNanos(choice * 1000L));
      case 2 -> Limits.none().withMaxStates(1 + choice % 23);
      default -> Limits.none().withBound(1 + choice / 100.0);
    };
  }

  private static void assertTruthful(TestGraph graph, double optimum, Result<Integer, Arc> result) {
    assertThat(result.failure()).isEmpty();
    assertThat(result.warnings()).isEmpty();
    assertThat(result.solutions().stream().map(Solution::cost))
        .as("P4: each path is cheaper")
        .doesNotHaveDuplicates()
        .isSortedAccordingTo(Comparator.reverseOrder());
    result.solutions().forEach(solution -> assertTruthful(graph, optimum, solution));
    result.best().ifPresent(best -> assertTruthful(graph, optimum, best));
    if (result.status() == Status.OPTIMAL) {
      assertThat(result.best().orElseThrow().cost()).isCloseTo(optimum, within(1e-9));
    }
    if (result.status() == Status.NO_PATH) {
      assertThat(optimum).isInfinite();
    }
  }

  private static void assertTruthful(TestGraph graph, double optimum, Solution<Integer, Arc> path) {
    graph.replay(path.states(), path.actions(), path.cost());
    path.bound()
        .ifPresent(
            bound -> assertThat(path.cost()).as("P5").isLessThanOrEqualTo(bound * optimum + 1e-9));
  }
}
