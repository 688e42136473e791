package dev.edgewise.bench.internal.report;

import dev.edgewise.bench.internal.ScoredRuns;
import dev.edgewise.bench.internal.Trial;
import java.util.OptionalDouble;

/** A number that a run may have. */
@FunctionalInterface
interface Measure {
  Measure T_INIT = (problem, trial) -> trial.initMillis();
  Measure T_OPT = ScoredRuns::optMillis;
  Measure T_TERM = (problem, trial) -> trial.termMillis();
  Measure COST = (problem, trial) -> trial.cost();
  Measure LIMIT = ScoredRuns::limitMillis;
  Measure EVALUATIONS = (problem, trial) -> OptionalDouble.of((double) trial.work().evaluations());
  Measure FIRST_RATIO = ScoredRuns::firstRatio;
  Measure ANYTIME_SCORE = ScoredRuns::anytimeScore;

  OptionalDouble of(ScoredRuns problem, Trial trial);
}
