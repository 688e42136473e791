package dev.edgewise.testkit;

import dev.edgewise.api.SearchOptions;
import dev.edgewise.spi.planner.Planner;
import dev.edgewise.testkit.internal.planner.Simulation;
import dev.edgewise.testkit.internal.planner.StopAndGo;
import dev.edgewise.testkit.internal.planner.TestGraph;
import dev.edgewise.testkit.internal.planner.TestGraphs;
import dev.edgewise.testkit.internal.planner.Timing;
import dev.edgewise.testkit.internal.planner.Weights;
import java.time.Duration;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;

/**
 * Holds a planner to the {@linkplain Planner#promises() promises that it declares}, and to real
 * paths and true bounds, on random graphs. Extend it in a test:
 *
 * <pre>{@code
 * class BeamTest extends PlannerContract {
 *   protected SearchOptions options() {
 *     return SearchOptions.defaults().withPlanner("beam");
 *   }
 * }
 * }</pre>
 *
 * <p>A failure shows the smallest graph and order of completion that jqwik can find.
 */
public abstract class PlannerContract {
  private final Engines engines = new Engines();

  /** For subclasses. */
  protected PlannerContract() {}

  /**
   * Names the planner, which must be on the tests' class path. The options {@code w0}, {@code dw},
   * {@code w}, {@code schedule} and {@code epsilon} are generated unless they are set here.
   */
  protected abstract SearchOptions options();

  @Property(tries = 2000, seed = "1")
  final void keepsItsPromisesInAnyOrderOfCompletion(
      @ForAll("graphs") TestGraph graph,
      @ForAll("timings") Timing timing,
      @ForAll("weights") Weights weights) {
    Planner planner = engines.get().planner(weights.fill(options(), engines.get().catalog()));
    new Simulation(graph, planner, weights).run(timing);
  }

  @Property(tries = 300, seed = "2")
  final void keepsItsPromisesOnThreadsWhereverItIsStopped(
      @ForAll("graphs") TestGraph graph,
      @ForAll("timings") Timing timing,
      @ForAll("weights") Weights weights,
      @ForAll boolean alwaysHandOver) {
    SearchOptions options = weights.fill(options(), engines.get().catalog());
    StopAndGo.check(
        engines.get(), alwaysHandOver ? options.withDelay(Duration.ZERO) : options, graph, timing);
  }

  @Provide
  final Arbitrary<TestGraph> graphs() {
    return TestGraphs.any();
  }

  @Provide
  final Arbitrary<Timing> timings() {
    return Timing.any();
  }

  @Provide
  final Arbitrary<Weights> weights() {
    return Weights.any();
  }

  @AfterProperty
  final void closeEngine() {
    engines.close();
  }
}
