package dev.edgewise.manipulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgewise.api.Result;
import dev.edgewise.api.Status;
import dev.edgewise.api.StopReason;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.engine.LoadedProblem;
import dev.edgewise.engine.PluginInfo;
import dev.edgewise.testkit.Verdict;
import dev.edgewise.testkit.Verifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The built-in arm and shelf, under every planner, action set and cost. */
class ShelfTest {
  private final Edgewise edgewise = Edgewise.builder().threads(4).build();

  @AfterEach
  void close() {
    edgewise.close();
  }

  private Map<String, String> sample(String... changes) {
    Map<String, String> options =
        new HashMap<>(edgewise.catalog().domain("manipulator").samples().get(0));
    for (int index = 0; index < changes.length; index += 2) {
      options.put(changes[index], changes[index + 1]);
    }
    options.values().removeIf(String::isEmpty);
    return options;
  }

  private Result<?, ?> plan(String... changes) {
    LoadedProblem<?, ?> loaded = edgewise.load("manipulator", sample(changes));
    return edgewise.plan(loaded.problem(), loaded.searchOptions());
  }

  private static double cost(Result<?, ?> result) {
    assertThat(result.failure()).isEmpty();
    return result.best().orElseThrow().cost();
  }

  @Test
  void everyPlannerFindsTheSameOptimumOnOneRoadmap() {
    double optimum = cost(plan("no-smooth", "true"));

    for (PluginInfo planner : edgewise.catalog().plugins()) {
      if (planner.kind() == PluginInfo.Kind.PLANNER) {
        Result<?, ?> result = plan("no-smooth", "true", "planner", planner.name());
        assertThat(result.status()).as(planner.name()).isEqualTo(Status.OPTIMAL);
        assertThat(cost(result)).as(planner.name()).isCloseTo(optimum, within(1e-9));
        assertThat(result.scope()).hasValue("a roadmap of 256 vertices");
      }
    }
    assertThat(cost(plan())).as("smoothed").isLessThan(0.9 * optimum);
  }

  @Test
  void theSmoothedPathIsFree() {
    RobotTest.assertFreeThroughout(sample());
  }

  @Test
  void theLatticeAndTheClearanceCostPlanToo() {
    assertThat(
            cost(
                plan("actions", "lattice", "planner", "lazy", "bound", "100", "joint-step", "0.4")))
        .isPositive();
    assertThat(cost(plan("cost", "clearance"))).isGreaterThan(cost(plan()));
  }

  @Test
  void aTimeBudgetGoesIntoFinerRoadmaps() {
    Result<?, ?> first = plan("samples", "");
    Result<?, ?> refined =
        plan(
            "samples",
            "",
            "time",
            "1m",
            "max-evaluations",
            "" + 4 * first.statistics().evaluations());

    assertThat(first.stoppedBy()).isEqualTo(StopReason.FINISHED);
    assertThat(refined.scope()).isNotEqualTo(first.scope());
    assertThat(cost(refined)).isLessThanOrEqualTo(cost(first));
  }

  @Test
  void itPassesVerify() {
    for (String actions : List.of("roadmap", "lattice")) {
      assertThat(
              Verifier.of(edgewise.load("manipulator", sample("actions", actions, "time", "700ms")))
                  .withEdges(500)
                  .run(edgewise))
          .noneMatch(verdict -> verdict.kind() == Verdict.Kind.FAILED);
    }
  }
}
