package dev.edgewise.bench.internal.report;

import dev.edgewise.bench.internal.Judged;
import dev.edgewise.bench.internal.Trial;
import java.util.OptionalDouble;

/** A number that a run may have. */
@FunctionalInterface
interface Measure {
  Measure T_INIT = (problem, trial) -> trial.initMillis();
  Measure T_OPT = Judged::optMillis;
  Measure T_TERM = (problem, trial) -> trial.termMillis();
  Measure COST = (problem, trial) -> trial.cost();
  Measure LIMIT = Judged::limitMillis;
  Measure EVALUATIONS = (problem, trial) -> OptionalDouble.of((double) trial.work().evaluations());
  Measure FIRST_RATIO =
      (problem, trial) ->
          trial.steps().stream().mapToDouble(s -> problem.ratio(s.cost())).findFirst();

  OptionalDouble of(Judged problem, Trial trial);
}
