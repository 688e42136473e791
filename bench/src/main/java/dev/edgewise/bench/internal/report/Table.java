package dev.edgewise.bench.internal.report;

import dev.edgewise.api.Status;
import dev.edgewise.bench.internal.Configuration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Figures with a row for each planner.
 *
 * @param caption what they are
 * @param columns the first holds the names; one with no values is left out
 */
record Table(String caption, List<Column> columns) {

  Table {
    columns = columns.stream().filter(Column::hasValues).toList();
  }

  /**
   * A column.
   *
   * @param term its heading and legend
   * @param cells from the top
   */
  record Column(Term term, List<String> cells) {

    private static Column of(
        Term term, List<Configuration> rows, Function<Configuration, String> cell) {
      return new Column(term, rows.stream().map(cell).toList());
    }

    private boolean hasValues() {
      return !cells.stream().allMatch(Mean.NO_VALUE::equals);
    }
  }

  /** The paper's Table 1 for one group: its means, then its speed-ups. */
  static List<Table> of(Group group) {
    return Stream.concat(
            Stream.of(means(group)),
            group.subjects().stream().map(subject -> speedUps(group, subject)))
        .filter(table -> table.columns.size() > 1)
        .toList();
  }

  List<String> header() {
    return columns.stream().map(column -> column.term().label()).toList();
  }

  List<List<String>> rows() {
    return IntStream.range(0, columns.get(0).cells().size())
        .mapToObj(row -> columns.stream().map(column -> column.cells().get(row)).toList())
        .toList();
  }

  private static Table means(Group group) {
    List<Configuration> rows = group.configurations();
    return new Table(
        "Means over problems, with times in ms",
        List.of(
            Column.of(Term.PLANNER, rows, Configuration::toString),
            Column.of(Term.SOLVED, rows, who -> solved(group, who)),
            Column.of(Term.COST, rows, who -> group.mean(who, Measure.COST).alone()),
            Column.of(
                Term.ANYTIME_SCORE,
                rows,
                who -> group.mean(who, Measure.ANYTIME_SCORE).asRatio(true)),
            Column.of(
                Term.FIRST_RATIO, rows, who -> group.mean(who, Measure.FIRST_RATIO).asRatio(false)),
            Column.of(Term.T_INIT, rows, who -> group.mean(who, Measure.T_INIT).withInterval()),
            Column.of(Term.T_OPT, rows, who -> group.mean(who, Measure.T_OPT).withInterval()),
            Column.of(Term.T_TERM, rows, who -> group.mean(who, Measure.T_TERM).withInterval()),
            Column.of(Term.AGAINST_LIMIT, rows, who -> againstLimit(group, who)),
            Column.of(
                Term.EVALUATIONS, rows, who -> group.mean(who, Measure.EVALUATIONS).alone())));
  }

  private static Table speedUps(Group group, Configuration subject) {
    List<Configuration> rows = group.baselinesOf(subject);
    Function<Measure, Function<Configuration, String>> speedUp =
        time -> baseline -> group.speedUp(subject, baseline, time).withInterval();
    return new Table(
        "Speed-up of " + subject + ", averaged per problem",
        List.of(
            Column.of(Term.BASELINE, rows, Configuration::toString),
            Column.of(Term.S_INIT, rows, speedUp.apply(Measure.T_INIT)),
            Column.of(Term.S_OPT, rows, speedUp.apply(Measure.T_OPT)),
            Column.of(Term.S_TERM, rows, speedUp.apply(Measure.T_TERM))));
  }

  private static String solved(Group group, Configuration who) {
    long withPath = group.trialsOf(who).filter(trial -> trial.cost().isPresent()).count();
    long noPath = group.trialsOf(who).filter(trial -> trial.status() == Status.NO_PATH).count();
    return withPath
        + " of "
        + group.trialsOf(who).count()
        + (noPath == 0 ? "" : ", " + noPath + " no path");
  }

  /** The ratio of the two means, over the runs that have both. */
  private static String againstLimit(Group group, Configuration who) {
    Mean time = group.mean(who, ifBothKnown(Measure.T_TERM));
    double ratio = time.value() / group.mean(who, ifBothKnown(Measure.LIMIT)).value();
    return Double.isFinite(ratio)
        ? new Mean(ratio, 0, time.count(), time.outOf()).alone()
        : Mean.NO_VALUE;
  }

  private static Measure ifBothKnown(Measure measure) {
    return (problem, trial) ->
        trial.termMillis().isPresent() && problem.limitMillis(trial).isPresent()
            ? measure.of(problem, trial)
            : OptionalDouble.empty();
  }
}
