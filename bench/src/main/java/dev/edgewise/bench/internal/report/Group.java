package dev.edgewise.bench.internal.report;

import dev.edgewise.api.SearchOptions;
import dev.edgewise.bench.internal.Configuration;
import dev.edgewise.bench.internal.ScoredRuns;
import dev.edgewise.bench.internal.Trial;
import dev.edgewise.bench.internal.output.Words;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The valid problems that share a cost function, as one half of the paper's table does.
 *
 * @param cost the cost function's name, or empty
 * @param problems each with at least one run
 */
record Group(String cost, List<ScoredRuns> problems) {

  String title() {
    return (cost.isEmpty() ? "" : "Cost: " + cost + ", ") + Words.count(problems.size(), "problem");
  }

  List<Configuration> configurations() {
    return problems.stream()
        .flatMap(problem -> problem.trials().stream())
        .map(Trial::configuration)
        .distinct()
        .toList();
  }

  /** Whose speed-up is given: the paper's planner if it ran, else the last one named. */
  List<Configuration> subjects() {
    List<Configuration> all = configurations();
    String name =
        all.stream().anyMatch(one -> one.planner().equals(SearchOptions.DEFAULT_PLANNER))
            ? SearchOptions.DEFAULT_PLANNER
            : all.get(all.size() - 1).planner();
    return all.stream().filter(one -> one.planner().equals(name)).toList();
  }

  /** The other planners on the same threads, or on all that they can use. */
  List<Configuration> baselinesOf(Configuration subject) {
    List<Configuration> all = configurations();
    return all.stream()
        .filter(one -> !one.planner().equals(subject.planner()))
        .filter(
            one ->
                one.threads() == subject.threads()
                    || !all.contains(new Configuration(one.planner(), subject.threads())))
        .toList();
  }

  Stream<Trial> trialsOf(Configuration configuration) {
    return problems.stream().flatMap(problem -> trials(problem, configuration));
  }

  Mean mean(Configuration configuration, Measure measure) {
    return Mean.of(
        problems.stream().map(problem -> value(problem, configuration, measure)).toList());
  }

  /** The baseline's time over the subject's, taken for each problem and then averaged. */
  Mean speedUp(Configuration subject, Configuration baseline, Measure measure) {
    return Mean.of(
        problems.stream()
            .map(
                problem ->
                    DoubleStream.of(
                            value(problem, baseline, measure).orElse(Double.NaN)
                                / value(problem, subject, measure).orElse(Double.NaN))
                        .filter(Double::isFinite)
                        .findAny())
            .toList());
  }

  static Stream<Trial> trials(ScoredRuns problem, Configuration configuration) {
    return problem.trials().stream().filter(trial -> trial.configuration().equals(configuration));
  }

  /** The mean over the repeats; empty unless each has a value, so that none is dropped unseen. */
  private static OptionalDouble value(
      ScoredRuns problem, Configuration configuration, Measure measure) {
    return trials(problem, configuration)
        .mapToDouble(trial -> measure.of(problem, trial).orElse(Double.NaN))
        .average()
        .stream()
        .filter(Double::isFinite)
        .findAny();
  }
}
