package dev.edgewise.manipulator.internal;

import dev.edgewise.api.Problem;
import dev.edgewise.api.Refinement;
import dev.edgewise.api.Refiner;
import dev.edgewise.api.Reversible;
import dev.edgewise.manipulator.Configuration;
import dev.edgewise.manipulator.Motion;
import dev.edgewise.spi.ActionSetProvider;
import dev.edgewise.spi.Option;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;

/** The action set {@code roadmap}, searched from the goal, which is usually the cramped end. */
public final class RoadmapMoves extends StraightMoves
    implements Refiner<Configuration, Motion>, Reversible<Configuration, Motion> {
  static final long DEFAULT_SEED = 1;

  private final Settings settings;

  /** For those who ask for actions outside a search. */
  private final Lazy<Roadmap> first = new Lazy<>(this::firstRoadmap);

  record Settings(
      @Option(help = "The seed of the roadmap", defaultValue = "" + DEFAULT_SEED) long seed,
      @Option(
              help = "Fix the roadmap's size (default: from 64, doubling)",
              min = Roadmap.LEAST_SIZE,
              max = Roadmap.MAX_SIZE)
          Optional<Integer> samples) {}

  @Inject
  RoadmapMoves(Task task, Settings settings) {
    super(task);
    this.settings = settings;
  }

  @Override
  RoadmapMoves forTask(Task moved) {
    return new RoadmapMoves(moved, settings);
  }

  @Override
  Problem<Configuration, Motion> replaceIn(Problem<Configuration, Motion> problem) {
    Problem<Configuration, Motion> moved = super.replaceIn(problem);
    moved =
        problem.reversible().orElse(null) instanceof RoadmapMoves
            ? moved.withReversible(this)
            : moved;
    return problem.refiner().orElse(null) instanceof RoadmapMoves ? moved.withRefiner(this) : moved;
  }

  @Override
  Problem<Configuration, Motion> aimed(Problem<Configuration, Motion> problem, Task moved) {
    return super.aimed(problem, moved).withReversible(forTask(moved));
  }

  @Override
  public Refinement<Configuration, Motion> begin() {
    return newRoadmap();
  }

  @Override
  public List<Motion> actions(Configuration pose) {
    return first.get().actions(pose);
  }

  @Override
  public Configuration goal() {
    return task.goal();
  }

  @Override
  public Motion reverse(Configuration from, Motion motion, Configuration to) {
    return new Motion(from);
  }

  private Roadmap firstRoadmap() {
    Roadmap roadmap = newRoadmap();
    while (!roadmap.grow()) {
      // No deadline applies here.
    }
    return roadmap;
  }

  private Roadmap newRoadmap() {
    return new Roadmap(
        task,
        settings.seed(),
        settings.samples().orElse(Roadmap.FIRST_SIZE),
        settings.samples().orElse(Roadmap.MAX_SIZE));
  }

  /** Announces the action set. */
  public static final class Provider extends ActionSetProvider {
    public Provider() {
      super(
          ArmDomain.NAME,
          "roadmap",
          "Ever finer random roadmaps, dense at both ends",
          RoadmapMoves.class);
    }
  }
}
