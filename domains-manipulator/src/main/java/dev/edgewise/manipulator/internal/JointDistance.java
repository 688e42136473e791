package dev.edgewise.manipulator.internal;

import dev.edgewise.api.Heuristic;
import dev.edgewise.api.PairwiseHeuristic;
import dev.edgewise.manipulator.Configuration;
import dev.edgewise.manipulator.internal.goal.Goals;
import dev.edgewise.spi.HeuristicProvider;
import jakarta.inject.Inject;

/**
 * The straight line in joint space. To a pose it is the line to the nearest of the {@linkplain
 * Task#listedGoals listed goals}, as the action sets have no edge to any other.
 */
public final class JointDistance
    implements Heuristic<Configuration>, PairwiseHeuristic<Configuration> {
  private final Task task;

  @Inject
  JointDistance(Task task) {
    this.task = task;
  }

  @Override
  public double toGoal(Configuration pose) {
    Goals goals = task.goals();
    if (!goals.hasPose()) {
      return goals.leastDistanceFrom(pose);
    }
    return goals.contains(pose)
        ? 0
        : task.listedGoals().stream().mapToDouble(pose::distanceTo).min().orElseThrow();
  }

  /** Needs no inverse kinematics, so a search from the goal can leave that to its roadmap. */
  @Override
  public double distanceLeft(Configuration pose) {
    return task.goals().leastDistanceFrom(pose);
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
