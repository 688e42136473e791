package dev.edgewise.manipulator.internal;

import dev.edgewise.api.ActionSet;
import dev.edgewise.api.EdgeEstimator;
import dev.edgewise.api.Evaluator;
import dev.edgewise.api.Outcome;
import dev.edgewise.manipulator.Configuration;
import dev.edgewise.manipulator.Motion;
import dev.edgewise.manipulator.internal.model.Checker;

/**
 * What the action sets share: a motion is checked along its whole line, by a checker per worker.
 */
abstract class StraightMoves
    implements ActionSet<Configuration, Motion>, EdgeEstimator<Configuration, Motion> {
  final Task task;

  StraightMoves(Task task) {
    this.task = task;
  }

  @Override
  public final Evaluator<Configuration, Motion> openEvaluator() {
    Checker checker = new Checker(task.world());
    return (from, motion) ->
        task.space().contains(motion.target()) && checker.isFree(from, motion.target())
            ? estimate(from, motion)
            : Outcome.blocked();
  }

  @Override
  public final Outcome<Configuration> estimate(Configuration from, Motion motion) {
    return Outcome.reached(motion.target(), from.distanceTo(motion.target()));
  }
}
