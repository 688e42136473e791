package dev.edgewise.manipulator.internal;

import dev.edgewise.api.ActionSet;
import dev.edgewise.api.EdgeEstimator;
import dev.edgewise.api.Evaluator;
import dev.edgewise.api.Heuristic;
import dev.edgewise.api.MovableEnds;
import dev.edgewise.api.Outcome;
import dev.edgewise.api.Problem;
import dev.edgewise.api.WorldVersion;
import dev.edgewise.manipulator.Configuration;
import dev.edgewise.manipulator.Motion;
import dev.edgewise.manipulator.internal.model.Checker;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;

/**
 * What the action sets share. A motion is checked along its whole line, by a checker per worker.
 * Its outcome depends on the world alone, and not on the task, so any motion may be cached or
 * tried. The one exception is that a start may be a little beyond a joint's limits.
 */
abstract class StraightMoves
    implements ActionSet<Configuration, Motion>,
        EdgeEstimator<Configuration, Motion>,
        WorldVersion<Configuration, Motion>,
        MovableEnds<Configuration, Motion> {
  final Task task;

  StraightMoves(Task task) {
    this.task = task;
  }

  /** The same kind of moves for other ends. */
  abstract StraightMoves forTask(Task moved);

  /** Puts these moves in the place of others of their kind. What a user has put there stays. */
  Problem<Configuration, Motion> replaceIn(Problem<Configuration, Motion> problem) {
    Problem<Configuration, Motion> moved = problem.withMovableEnds(this);
    return getClass().isInstance(problem.actionSet()) ? moved.withActionSet(this) : moved;
  }

  @Override
  public final Evaluator<Configuration, Motion> openEvaluator() {
    Checker checker = new Checker(task.world());
    return (from, motion) ->
        task.allows(from) && task.allows(motion.target()) && checker.isFree(from, motion.target())
            ? estimate(from, motion)
            : Outcome.blocked();
  }

  @Override
  public final Outcome<Configuration> estimate(Configuration from, Motion motion) {
    return Outcome.reached(motion.target(), from.distanceTo(motion.target()));
  }

  @Override
  public final Optional<BiPredicate<Configuration, Motion>> edgesChangedSince(
      WorldVersion<?, ?> earlier) {
    return new Version(task.world()).edgesChangedSince(earlier);
  }

  @Override
  public final Problem<Configuration, Motion> startMoved(Problem<Configuration, Motion> problem) {
    Task moved = task.withStart(problem.start());
    // The goals are the same, but those that are listed depend on the start.
    return movedTo(
        moved,
        problem.heuristic() instanceof JointDistance
            ? problem.withHeuristic(new JointDistance(moved))
            : problem);
  }

  @Override
  public final Problem<Configuration, Motion> goalMoved(
      Problem<Configuration, Motion> problem, Configuration goal) {
    Task moved = task.withGoal(goal);
    return movedTo(moved, aimed(problem, moved));
  }

  private Problem<Configuration, Motion> movedTo(
      Task moved, Problem<Configuration, Motion> problem) {
    List<String> warnings = new ArrayList<>(problem.warnings());
    warnings.removeAll(task.warnings());
    warnings.addAll(0, moved.warnings());
    return forTask(moved).replaceIn(problem).withWarnings(warnings);
  }

  /** The problem with the goal of another task, and all that speaks of the goal. */
  Problem<Configuration, Motion> aimed(Problem<Configuration, Motion> problem, Task moved) {
    Problem<Configuration, Motion> aimed =
        problem.withGoal(moved.goals()::contains, new JointDistance(moved));
    for (Heuristic<Configuration> guide : problem.guides()) {
      aimed = aimed.withGuide(guide);
    }
    return aimed;
  }
}
