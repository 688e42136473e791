package dev.edgewise.manipulator;

import static dev.edgewise.manipulator.Heron.ALONE;
import static dev.edgewise.manipulator.Heron.AT_SHELF;
import static dev.edgewise.manipulator.Heron.LAZY;
import static dev.edgewise.manipulator.Heron.LOWER;
import static dev.edgewise.manipulator.Heron.UPPER;
import static dev.edgewise.manipulator.Swing.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewise.api.EdgeCache;
import dev.edgewise.api.Problem;
import dev.edgewise.api.Result;
import dev.edgewise.api.Solution;
import dev.edgewise.engine.Edgewise;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Caches, initial paths and partial paths, through the engine. */
class ReplanningTest {
  private final Edgewise edgewise = Edgewise.create();

  @AfterEach
  void close() {
    edgewise.close();
  }

  @Test
  void aChangeFarAwayCostsNoEvaluation() {
    EdgeCache<Configuration, Motion> cache = EdgeCache.create();
    ArmWorld changed = AT_SHELF.withObstacle(Obstacle.sphere("far", 0.1).at(-2, 0, 0));

    Result<Configuration, Motion> first =
        edgewise.plan(AT_SHELF.problem(LOWER, UPPER).withCache(cache), LAZY);
    Result<Configuration, Motion> second =
        edgewise.plan(changed.problem(LOWER, UPPER).withCache(cache), LAZY);

    assertThat(first.statistics().evaluations()).isGreaterThan(100);
    assertThat(second.statistics().evaluations()).isZero();
    assertThat(second.orElseThrow().states()).isEqualTo(first.orElseThrow().states());
  }

  @Test
  void anInitialPathHoldsFromAnyPointOfASmoothedOne() {
    Problem<Configuration, Motion> problem = AT_SHELF.problem(LOWER, UPPER);
    Solution<Configuration, Motion> path = edgewise.plan(problem, LAZY).orElseThrow();

    for (double share : List.of(0.0, 0.4)) {
      Configuration here = path.states().get(1).towards(path.states().get(2), share);
      List<Motion> rest = path.actions().subList(1, path.actions().size());
      Result<Configuration, Motion> next =
          edgewise.plan(problem.withStart(here).withInitialPath(rest), LAZY);

      assertThat(next.solutions().get(0).actions()).isEqualTo(rest);
      assertThat(next.solutions().get(0).evaluations()).isEqualTo(rest.size());
    }
  }

  @Test
  void anInitialPathThatANewObstacleBlocksIsDropped() {
    List<Motion> straight =
        edgewise.plan(ALONE.problem(LOWER, UPPER), LAZY).orElseThrow().actions();

    Result<Configuration, Motion> result =
        edgewise.plan(AT_SHELF.problem(LOWER, UPPER).withInitialPath(straight), LAZY);

    assertThat(straight).hasSize(1);
    assertThat(result.solutions()).isNotEmpty().allMatch(path -> path.actions().size() > 1);
  }

  @Test
  void aPartialPathLeadsUpToWhatWallsTheGoalIn(@TempDir Path folder) throws IOException {
    // The ball touches the wall at 1.47, and the long way round at -1.47.
    ArmWorld world = Swing.in(folder).withObstacle(Obstacle.box("wall", 0.001, 3, 1));

    Result<Configuration, Motion> result =
        edgewise.plan(world.withSamples(64).problem(at(0), at(2)), LAZY);

    List<Configuration> states = result.partial().orElseThrow().states();
    assertThat(result.best()).isEmpty();
    assertThat(states).startsWith(at(0));
    assertThat(states.get(states.size() - 1).get(0)).isBetween(1.2, 1.471);
  }
}
