package dev.edgewise.baselines;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewise.api.Problem;
import dev.edgewise.api.Result;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.api.Solution;
import dev.edgewise.api.StopReason;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.testing.Warnings;
import dev.edgewise.testkit.PlannerContract;
import dev.edgewise.testkit.internal.planner.Ability;
import dev.edgewise.testkit.internal.planner.Rig;
import dev.edgewise.testkit.internal.planner.Scenario;
import dev.edgewise.testkit.internal.planner.TestGraph;
import dev.edgewise.testkit.internal.planner.TestGraph.Arc;
import dev.edgewise.testkit.internal.planner.TestGraphs;
import dev.edgewise.testkit.internal.planner.Weights;
import java.time.Duration;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;

/** The public contract, and what the built-in planners hold beyond any promise of the SPI. */
abstract class BuiltInContract extends PlannerContract {
  private Warnings unprinted;
  private Rig rig;
  private Edgewise edgewise;

  /** A subclass is named after its planner. */
  @Override
  protected SearchOptions options() {
    String name = getClass().getSimpleName().replaceAll("(?<=.)([A-Z])", "-$1");
    return SearchOptions.defaults().withPlanner(name);
  }

  @BeforeProperty
  void silenceWarnings() {
    unprinted = new Warnings();
  }

  @AfterProperty
  void closeAll() {
    unprinted.close();
    if (rig != null) {
      rig.close();
    }
    if (edgewise != null) {
      edgewise.close();
    }
  }

  /** A* ends here, as only so many states are cheaper than the goal. A greedy search need not. */
  @Property(tries = 100, seed = "7")
  void endsOnAnEndlessGraphThatHasAPath(@ForAll("solvableWithoutEnd") Scenario scenario) {
    assertThat(rig().explore(scenario, 500_000).stoppedBy()).isEqualTo(StopReason.FINISHED);
  }

  @Property(tries = 300, seed = "8")
  void findsAPathThoughTheHeuristicIsInconsistent(@ForAll("misguided") Scenario scenario) {
    assertThat(rig().finish(scenario).best().isPresent())
        .isEqualTo(Double.isFinite(scenario.graph().optimum()));
  }

  /** A power of two changes no digit, so nothing but the unit may differ. */
  @Property(tries = 300, seed = "9")
  void answersAndWarnsAlikeInAnyUnit(
      @ForAll("graphs") TestGraph graph,
      @ForAll("weights") Weights weights,
      @ForAll("powersOfTwo") double unit,
      @ForAll("errors") HeuristicError error) {
    TestGraph scaled = graph.withCosts(arc -> unit * arc.cost());

    Result<Integer, Arc> plain = plan(graph, h -> error.of(h, 1), weights);
    Result<Integer, Arc> other = plan(scaled, h -> error.of(h, unit), weights);

    assertThat(answer(other, unit)).isEqualTo(answer(plain, 1));
  }

  @Property(tries = 300, seed = "10")
  void keepsABoundWithAHeuristicComputedInFloat(
      @ForAll("graphs") TestGraph graph, @ForAll("weights") Weights weights) {
    Result<Integer, Arc> result = plan(graph, h -> (float) h, weights);

    assertThat(result.best().isPresent()).isEqualTo(Double.isFinite(graph.optimum()));
    result
        .best()
        .filter(best -> best.cost() == 0 || graph.optimum() > 0)
        .ifPresent(
            best -> {
              assertThat(best.bound()).as("the bound, after %s", result.warnings()).isPresent();
              assertThat(best.cost())
                  .isLessThanOrEqualTo(best.bound().getAsDouble() * graph.optimum() * (1 + 1e-6));
            });
  }

  enum HeuristicError {
    NONE,
    TOO_STEEP,
    NOT_ZERO_AT_GOALS;

    double of(double h, double unit) {
      return switch (this) {
        case NONE -> h;
        case TOO_STEEP -> 1.5 * h;
        case NOT_ZERO_AT_GOALS -> h + unit / 4;
      };
    }
  }

  @Provide
  Arbitrary<HeuristicError> errors() {
    return Arbitraries.of(HeuristicError.class);
  }

  @Provide
  Arbitrary<Double> powersOfTwo() {
    return TestGraphs.units().map(unit -> Math.scalb(1.0, Math.getExponent(unit)));
  }

  @Provide
  Arbitrary<Scenario> solvableWithoutEnd() {
    return Scenario.endless(
            Arbitraries.subsetOf(Ability.ASYNC, Ability.CHEAP_ACTIONS, Ability.DELAY),
            Integer.MAX_VALUE)
        .filter(scenario -> Double.isFinite(scenario.graph().optimum()))
        // With estimates of zero, no end of states would look cheaper than the goal.
        .filter(scenario -> scenario.graph().guide().insight() > 0);
  }

  @Provide
  Arbitrary<Scenario> misguided() {
    return Scenario.on(
        TestGraphs.inconsistent(),
        Arbitraries.subsetOf(Ability.ASYNC, Ability.CHEAP_ACTIONS, Ability.DELAY));
  }

  Rig rig() {
    if (rig == null) {
      rig = new Rig(options(), 8);
    }
    return rig;
  }

  /** On one thread with every edge handed over, a search does the same in every run. */
  private Result<Integer, Arc> plan(TestGraph graph, DoubleUnaryOperator error, Weights weights) {
    if (edgewise == null) {
      edgewise = Edgewise.create();
    }
    Problem<Integer, Arc> exact = graph.problem(arc -> {});
    Result<Integer, Arc> result =
        edgewise.plan(
            exact.withHeuristic(state -> error.applyAsDouble(exact.heuristic().toGoal(state))),
            weights.fill(options(), edgewise.catalog()).withThreads(1).withDelay(Duration.ZERO));
    assertThat(result.failure()).isEmpty();
    return result;
  }

  private static List<Object> answer(Result<Integer, Arc> result, double unit) {
    return List.of(
        result.status(),
        result.best().map(best -> best.cost() / unit),
        result.best().map(Solution::bound),
        result.warnings().stream().map(text -> text.replaceAll("[\\d.]+(E-?\\d+)?", "#")).toList());
  }
}
