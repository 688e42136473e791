package dev.edgewise.baselines;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewise.api.SearchOptions;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.engine.PluginInfo;
import dev.edgewise.engine.internal.planners.AnytimeEdgePlanner;
import dev.edgewise.engine.internal.planners.IndependenceOptions;
import dev.edgewise.engine.internal.planners.ScheduleOptions;
import dev.edgewise.spi.planner.Planner;
import dev.edgewise.testing.Shortened;
import dev.edgewise.testkit.PlannerContract;
import dev.edgewise.testkit.internal.planner.Simulation;
import dev.edgewise.testkit.internal.planner.TestGraph;
import dev.edgewise.testkit.internal.planner.TestGraphs;
import dev.edgewise.testkit.internal.planner.Timing;
import dev.edgewise.testkit.internal.planner.Weights;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Group;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;

/** Every built-in planner against the promises that it declares. */
@SuppressWarnings("ClassCanBeStatic") // jqwik's groups are inner classes.
@Shortened
class ContractTest {
  abstract static class Named extends PlannerContract {
    @Override
    protected SearchOptions options() {
      String name = getClass().getSimpleName().replaceAll("(?<=.)([A-Z])", "-$1");
      return SearchOptions.defaults().withPlanner(name);
    }
  }

  @Group
  class Aepase extends Named {}

  @Group
  class AepaseNaive extends Named {}

  @Group
  class Ahead extends Named {}

  @Group
  class Lazy extends Named {}

  @Group
  class Arastar extends Named {}

  @Group
  class Awastar extends Named {}

  @Group
  class Epase extends Named {}

  @Group
  class Gepase extends Named {}

  @Group
  class Mplp extends Named {}

  @Group
  class Pase extends Named {}

  @Group
  class Pwastar extends Named {}

  @Group
  class Wastar extends Named {}

  @Example
  void noPlannerIsLeftOut() {
    try (Edgewise edgewise = Edgewise.create()) {
      assertThat(edgewise.catalog().plugins())
          .filteredOn(plugin -> plugin.kind() == PluginInfo.Kind.PLANNER)
          .map(plugin -> plugin.name().replace("-", ""))
          .isSubsetOf(
              Stream.of(ContractTest.class.getDeclaredClasses())
                  .map(type -> type.getSimpleName().toLowerCase(Locale.ROOT))
                  .toList());
    }
  }

  @Provide
  Arbitrary<TestGraph> graphs() {
    return TestGraphs.any();
  }

  @Property(tries = 3000, seed = "1")
  void theGraphsAreHardEnough(@ForAll("graphs") TestGraph graph) {
    Weights weights = new Weights(50, 0.5, Optional.empty(), true);
    Planner planner =
        new AnytimeEdgePlanner(
            new ScheduleOptions(Optional.empty(), Optional.empty(), Optional.empty()),
            new IndependenceOptions(Optional.empty()));

    int iterations = new Simulation(graph, planner, weights).run(new Timing(4, List.of(1))).size();

    Statistics.collect(
        Double.isInfinite(graph.optimum()) ? "no path" : iterations > 1 ? "repaired" : "at once");
    Statistics.coverage(
        seen -> {
          seen.check("no path").percentage(share -> share > 5);
          seen.check("repaired").percentage(share -> share > 15);
        });
  }
}
