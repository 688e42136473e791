package dev.edgewise.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewise.engine.internal.planners.AnytimeEdgePlanner;
import dev.edgewise.engine.internal.planners.IndependenceOptions;
import dev.edgewise.engine.internal.planners.ScheduleOptions;
import dev.edgewise.engine.internal.search.EdgeSearch;
import dev.edgewise.spi.planner.Planner;
import dev.edgewise.testing.Places;
import dev.edgewise.testkit.internal.planner.Simulation;
import dev.edgewise.testkit.internal.planner.TestGraphs;
import dev.edgewise.testkit.internal.planner.Timing;
import dev.edgewise.testkit.internal.planner.Weights;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Random;
import javax.tools.ToolProvider;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.Tuple;

/**
 * Proves that the properties bite. Each case compiles the search with one of its rules broken, and
 * the same checks on the same generated graphs must then fail.
 */
class MutantsTest {
  private static final String PACKAGE = "dev.edgewise.engine.internal.search";
  private static final int TRIES = 5000;

  @Example
  void theUnchangedSearchPasses() throws Exception {
    assertThat(firstFailure("EdgeSearch", "final class", "final  class")).isEmpty();
  }

  @Example
  void withoutTheIndependenceCheck() throws Exception {
    assertCaught("IndependenceGate", "if (blocker == NONE)", "if (true)");
  }

  @Example
  void withoutIncon() throws Exception {
    assertCaught("Frontier", "inconsistent.add(target);", "");
  }

  @Example
  void withoutBeInTheStopTest() throws Exception {
    assertCaught("EdgeSearch", "&& !frontier.undercutsBest(gate.minKey())", "");
  }

  @Example
  void stoppingAtTheFirstGoal() throws Exception {
    assertCaught(
        "Frontier",
        "return Costs.below(key, progress.bestCost());",
        "return Double.isFinite(key) && Double.isInfinite(progress.bestCost());");
  }

  @Example
  void withRealEdgesKeyedUnlikeTheirDummyEdge() throws Exception {
    assertCaught("EdgeSearch", "state, g, open.minKey())", "state, g, 1e9)");
  }

  @Example
  void withStatesEnteringBeLate() throws Exception {
    assertCaught("Frontier", "expandedIn.set(state, iteration);", "");
  }

  @Example
  void droppingHalfExpandedStates() throws Exception {
    assertCaught("Frontier", "carried.addAll(held);", "");
  }

  @Example
  void sendingAnEdgeUnderWayToASecondWorker() throws Exception {
    assertCaught("EdgeSearch", "known || graph.isPending(edge)", "known");
  }

  @Example
  void withoutTheEdgeCache() throws Exception {
    assertCaught("EdgeSearch", "known = graph.isEvaluated(edge)", "known = false");
  }

  @Example
  void expandingAtOnceThoughAnEdgeIsUnderWay() throws Exception {
    assertCaught(
        "EdgeSearch",
        "!graph.isEvaluated(edge)",
        "!graph.isEvaluated(edge) && !graph.isPending(edge)");
  }

  @Example
  void comparingCostsExactly() throws Exception {
    assertCaught("SearchTree", "!Costs.below(g, costs.get(target))", "g >= costs.get(target)");
  }

  private static void assertCaught(String type, String rule, String broken) throws Exception {
    assertThat(firstFailure(type, rule, broken)).as("a failure without: %s", rule).isPresent();
  }

  private static Optional<Throwable> firstFailure(String type, String rule, String broken)
      throws Exception {
    var cases =
        Combinators.combine(TestGraphs.any(), Timing.any(), Weights.any())
            .as(Tuple::of)
            .generator(1000);
    Random seeded = new Random(1);
    try (URLClassLoader mutant = compile(type, rule, broken)) {
      for (int attempt = 0; attempt < TRIES; attempt++) {
        var next = cases.next(seeded).value();
        Planner planner = plannerIn(mutant, next.get3());
        try {
          new Simulation(next.get1(), planner, next.get3()).run(next.get2());
        } catch (AssertionError | RuntimeException e) {
          return Optional.of(e);
        }
      }
    }
    return Optional.empty();
  }

  private static Planner plannerIn(ClassLoader loader, Weights weights) throws Exception {
    Class<?> schedule = loader.loadClass(ScheduleOptions.class.getName());
    Class<?> slack = loader.loadClass(IndependenceOptions.class.getName());
    return (Planner)
        loader
            .loadClass(AnytimeEdgePlanner.class.getName())
            .getConstructor(schedule, slack)
            .newInstance(
                schedule.getConstructors()[0].newInstance(
                    Optional.empty(), Optional.of(weights.first()), Optional.of(weights.step())),
                slack.getConstructors()[0].newInstance(weights.epsilon()));
  }

  private static URLClassLoader compile(String type, String rule, String broken) throws Exception {
    String file = PACKAGE.replace('.', '/') + "/" + type + ".java";
    String source = Files.readString(Places.root().resolve("engine/src/main/java").resolve(file));
    assertThat(source).containsOnlyOnce(rule);
    Path folder = Files.createTempDirectory(Path.of("target"), "mutant");
    Path changed = Files.writeString(folder.resolve(type + ".java"), source.replace(rule, broken));
    int exit =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                null,
                "-encoding",
                "UTF-8",
                "-proc:none",
                "-d",
                folder.toString(),
                changed.toString());
    assertThat(exit).isZero();
    URL engine = EdgeSearch.class.getProtectionDomain().getCodeSource().getLocation();
    return new URLClassLoader(
        new URL[] {folder.toUri().toURL(), engine}, MutantsTest.class.getClassLoader()) {
      @Override
      protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.startsWith(PACKAGE) && !name.startsWith(ScheduleOptions.class.getPackageName())) {
          return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        return loaded == null ? findClass(name) : loaded;
      }
    };
  }
}
