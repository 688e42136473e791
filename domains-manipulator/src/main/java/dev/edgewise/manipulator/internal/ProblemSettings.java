package dev.edgewise.manipulator.internal;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.api.Problem;
import dev.edgewise.manipulator.Configuration;
import dev.edgewise.manipulator.Motion;
import java.util.Optional;

/** Chooses a problem's parts for the typed API, as options do for the plug-ins. Immutable. */
public final class ProblemSettings {
  public static final ProblemSettings DEFAULTS =
      new ProblemSettings(
          new RoadmapMoves.Settings(RoadmapMoves.DEFAULT_SEED, Optional.empty()),
          Optional.empty(),
          Optional.empty(),
          true);

  private final RoadmapMoves.Settings roadmap;
  private final Optional<LatticeMoves.Settings> lattice;
  private final Optional<ArmCosts.Margin> margin;
  private final boolean smooth;

  private ProblemSettings(
      RoadmapMoves.Settings roadmap,
      Optional<LatticeMoves.Settings> lattice,
      Optional<ArmCosts.Margin> margin,
      boolean smooth) {
    this.roadmap = roadmap;
    this.lattice = lattice;
    this.margin = margin;
    this.smooth = smooth;
  }

  public ProblemSettings withSeed(long seed) {
    return new ProblemSettings(
        new RoadmapMoves.Settings(seed, roadmap.samples()), lattice, margin, smooth);
  }

  public ProblemSettings withSamples(int samples) {
    if (samples < Roadmap.LEAST_SIZE || samples > Roadmap.MAX_SIZE) {
      throw new InvalidInputException(
          "samples must be from %s to %s, but is %s"
              .formatted(Roadmap.LEAST_SIZE, Roadmap.MAX_SIZE, samples));
    }
    return new ProblemSettings(
        new RoadmapMoves.Settings(roadmap.seed(), Optional.of(samples)), lattice, margin, smooth);
  }

  public ProblemSettings withLattice(double jointStep) {
    requireAtLeast("jointStep", jointStep, LatticeMoves.LEAST_STEP);
    return new ProblemSettings(
        roadmap, Optional.of(new LatticeMoves.Settings(jointStep)), margin, smooth);
  }

  public ProblemSettings withClearanceCost(double metres) {
    requireAtLeast("margin", metres, ArmCosts.LEAST_MARGIN);
    return new ProblemSettings(roadmap, lattice, Optional.of(new ArmCosts.Margin(metres)), smooth);
  }

  public ProblemSettings withSmoothing(boolean on) {
    return new ProblemSettings(roadmap, lattice, margin, on);
  }

  public Problem<Configuration, Motion> problem(Task task) {
    StraightMoves moves =
        lattice.isPresent()
            ? new LatticeMoves(task, lattice.get())
            : new RoadmapMoves(task, roadmap);
    JointDistance distance = new JointDistance(task);
    Problem<Configuration, Motion> problem =
        Problem.of(task.start(), moves, task.goals()::contains)
            .withWarnings(task.warnings())
            .withHeuristic(distance)
            .withPairwiseHeuristic(distance);
    if (margin.isPresent()) {
      problem = problem.withCost(new ArmCosts.Clearance(task, margin.get()));
    }
    return smooth ? problem.withSmoother(new Shortcuts(task)) : problem;
  }

  private static void requireAtLeast(String name, double value, double least) {
    if (!Double.isFinite(value) || value < least) {
      throw new InvalidInputException(
          "%s must be finite and at least %s, but is %s".formatted(name, least, value));
    }
  }
}
