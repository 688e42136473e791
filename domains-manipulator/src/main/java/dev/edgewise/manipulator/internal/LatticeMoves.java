package dev.edgewise.manipulator.internal;

import dev.edgewise.manipulator.Configuration;
import dev.edgewise.manipulator.Motion;
import dev.edgewise.manipulator.internal.model.Space;
import dev.edgewise.spi.ActionSetProvider;
import dev.edgewise.spi.Option;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The action set {@code lattice}: a step of one joint at a time, or straight to a goal. */
public final class LatticeMoves extends StraightMoves {
  static final double LEAST_STEP = 0.001;

  /** Values are rounded to so many parts of a radian or metre. */
  private static final double RESOLUTION = 1e9;

  private static final int GOALS_TRIED = 4;

  private final double step;
  private final Lazy<Space> space;

  record Settings(
      @Option(
              help = "The lattice's step, in radians or metres",
              defaultValue = "0.2",
              min = LEAST_STEP)
          double jointStep) {}

  @Inject
  LatticeMoves(Task task, Settings settings) {
    super(task);
    this.step = settings.jointStep();
    this.space = new Lazy<>(() -> task.space().including(task.listedGoals()));
  }

  @Override
  LatticeMoves forTask(Task moved) {
    return new LatticeMoves(moved, new Settings(step));
  }

  @Override
  public List<Motion> actions(Configuration pose) {
    List<Motion> motions = new ArrayList<>();
    task.listedGoals().stream()
        .sorted(Comparator.comparingDouble(pose::distanceTo))
        .limit(GOALS_TRIED)
        .forEach(goal -> motions.add(new Motion(goal)));
    for (int joint = 0; joint < pose.size(); joint++) {
      // Counted from the start, so that two ways to one point give the very same numbers.
      double origin = task.start().get(joint);
      double steps = Math.rint((pose.get(joint) - origin) / step);
      for (int side = -1; side <= 1; side += 2) {
        double[] values = pose.toArray();
        values[joint] = valueAt(origin, steps + side);
        Configuration next = Configuration.of(values);
        if (space.get().contains(next) && !isUnlistedGoal(next)) {
          motions.add(new Motion(next));
        }
      }
    }
    return motions;
  }

  /** The heuristic would overestimate the way there. */
  private boolean isUnlistedGoal(Configuration pose) {
    return task.goals().hasPose() && task.goals().contains(pose);
  }

  /** Rounded, so that a search from any point of this lattice meets the same points again. */
  private double valueAt(double origin, double steps) {
    return steps == 0 ? origin : Math.rint((origin + steps * step) * RESOLUTION) / RESOLUTION;
  }

  /** Announces the action set. */
  public static final class Provider extends ActionSetProvider {
    public Provider() {
      super(
          ArmDomain.NAME,
          "lattice",
          "Steps of single joints, and the straight line to the goal",
          LatticeMoves.class);
    }
  }
}
