package dev.edgewise.manipulator.internal;

import dev.edgewise.api.Heuristic;
import dev.edgewise.api.PairwiseHeuristic;
import dev.edgewise.manipulator.Configuration;
import dev.edgewise.spi.HeuristicProvider;
import jakarta.inject.Inject;

/** The straight line in joint space. */
public final class JointDistance
    implements Heuristic<Configuration>, PairwiseHeuristic<Configuration> {
  private final Configuration goal;

  @Inject
  JointDistance(Task task) {
    goal = task.goal();
  }

  @Override
  public double toGoal(Configuration pose) {
    return pose.distanceTo(goal);
  }

  @Override
  public double between(Configuration from, Configuration to) {
    return from.distanceTo(to);
  }

  /** Announces the heuristic. */
  public static final class Provider extends HeuristicProvider {
    public Provider() {
      super(ArmDomain.NAME, "distance", "The straight line in joint space", JointDistance.class);
    }
  }
}
