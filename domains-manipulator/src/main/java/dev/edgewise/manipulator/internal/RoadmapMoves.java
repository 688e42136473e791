package dev.edgewise.manipulator.internal;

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
import org.jspecify.annotations.Nullable;

/** The action set {@code roadmap}, searched from the goal, which is usually the cramped end. */
public final class RoadmapMoves extends StraightMoves
    implements Refiner<Configuration, Motion>, Reversible<Configuration, Motion> {
  private final Settings settings;

  /** For those who ask for actions outside a search. Built by whoever needs it first. */
  private volatile @Nullable Roadmap first;

  record Settings(
      @Option(help = "The seed of the roadmap", defaultValue = "1") long seed,
      @Option(
              help = "Fix the roadmap's size (default: from 64, doubling)",
              min = 2,
              max = Roadmap.MAX_SIZE)
          Optional<Integer> samples) {}

  @Inject
  RoadmapMoves(Task task, Settings settings) {
    super(task);
    this.settings = settings;
  }

  @Override
  public Refinement<Configuration, Motion> begin() {
    return newRoadmap();
  }

  @Override
  public List<Motion> actions(Configuration pose) {
    Roadmap roadmap = first;
    if (roadmap == null) {
      roadmap = newRoadmap();
      while (!roadmap.grow()) {
        // No deadline applies here.
      }
      first = roadmap;
    }
    return roadmap.actions(pose);
  }

  @Override
  public Configuration goal() {
    return task.goal();
  }

  @Override
  public Motion reverse(Configuration from, Motion motion, Configuration to) {
    return new Motion(from);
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
