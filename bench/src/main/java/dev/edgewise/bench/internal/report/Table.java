package dev.edgewise.bench.internal.report;

import dev.edgewise.api.Status;
import dev.edgewise.bench.internal.Contender;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * Figures in rows. The first column holds names.
 *
 * @param caption what they are
 * @param header one text per column
 * @param rows likewise
 */
record Table(String caption, List<String> header, List<List<String>> rows) {

  /** The paper's Table 1 for one group: its times, then its speed-ups. */
  static List<Table> of(Group group) {
    List<Table> tables = new ArrayList<>(List.of(times(group)));
    for (Contender subject : group.subjects()) {
      if (!group.rivalsOf(subject).isEmpty()) {
        tables.add(speedUps(group, subject));
      }
    }
    return tables;
  }

  private static Table times(Group group) {
    return new Table(
        "Mean times in ms",
        List.of(
            "planner",
            "solved",
            "cost",
            "t_init",
            "first ratio",
            "t_opt",
            "t_term",
            "t_term / limit",
            "evaluations"),
        group.contenders().stream()
            .map(
                who ->
                    List.of(
                        who.toString(),
                        solved(group, who),
                        group.mean(who, Measure.COST).alone(),
                        group.mean(who, Measure.T_INIT).withInterval(),
                        group.mean(who, Measure.FIRST_RATIO).alone(),
                        group.mean(who, Measure.T_OPT).withInterval(),
                        group.mean(who, Measure.T_TERM).withInterval(),
                        againstLimit(group, who),
                        group.mean(who, Measure.EVALUATIONS).alone()))
            .toList());
  }

  private static Table speedUps(Group group, Contender subject) {
    return new Table(
        "Speed-up of " + subject + ", averaged per problem",
        List.of("over", "s_init", "s_opt", "s_term"),
        group.rivalsOf(subject).stream()
            .map(
                rival ->
                    Stream.concat(
                            Stream.of(rival.toString()),
                            Stream.of(Measure.T_INIT, Measure.T_OPT, Measure.T_TERM)
                                .map(time -> group.speedUp(subject, rival, time).withInterval()))
                        .toList())
            .toList());
  }

  private static String solved(Group group, Contender who) {
    long withPath = group.trialsOf(who).filter(trial -> trial.cost().isPresent()).count();
    long noPath = group.trialsOf(who).filter(trial -> trial.status() == Status.NO_PATH).count();
    return withPath
        + " of "
        + group.trialsOf(who).count()
        + (noPath == 0 ? "" : ", " + noPath + " no path");
  }

  /** The ratio of the two means, over the runs that have both. */
  private static String againstLimit(Group group, Contender who) {
    Mean time = group.mean(who, ifBothKnown(Measure.T_TERM));
    double ratio = time.value() / group.mean(who, ifBothKnown(Measure.LIMIT)).value();
    return Double.isFinite(ratio) ? new Mean(ratio, 0, time.count(), time.outOf()).alone() : "-";
  }

  private static Measure ifBothKnown(Measure measure) {
    return (problem, trial) ->
        trial.termMillis().isPresent() && problem.limitMillis(trial).isPresent()
            ? measure.of(problem, trial)
            : OptionalDouble.empty();
  }
}
