package dev.edgewise.bench.internal.report;

import static java.util.stream.Collectors.joining;

import dev.edgewise.api.Status;
import dev.edgewise.bench.internal.ScoredRuns;
import dev.edgewise.bench.internal.SetUp;
import dev.edgewise.bench.internal.Trial;
import dev.edgewise.bench.internal.output.Words;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A whole experiment, ready to be shown.
 *
 * @param problems all that were attempted
 * @param setUp how they were run
 * @param interrupted whether it was stopped early
 */
public record Analysis(List<ScoredRuns> problems, SetUp setUp, boolean interrupted) {
  /** With fewer problems, the interval of a mean time is often wider than the mean. */
  private static final int ENOUGH_PROBLEMS = 10;

  public List<String> contradictions() {
    return problems.stream().flatMap(problem -> problem.contradictions().stream()).toList();
  }

  public List<String> failures() {
    return problems.stream().flatMap(problem -> problem.failures().stream()).toList();
  }

  List<String> invalid() {
    return problems.stream().flatMap(problem -> problem.invalid().stream()).toList();
  }

  List<Group> groups() {
    Map<String, List<ScoredRuns>> byCost = new LinkedHashMap<>();
    problems.stream()
        .filter(problem -> !problem.trials().isEmpty())
        .forEach(
            problem ->
                byCost.computeIfAbsent(problem.group(), any -> new ArrayList<>()).add(problem));
    return byCost.entrySet().stream().map(one -> new Group(one.getKey(), one.getValue())).toList();
  }

  /** The headings and signs that the tables use. */
  List<Term> legend() {
    return Term.in(groups().stream().flatMap(group -> Table.of(group).stream()).toList());
  }

  /** What a reader must know before the figures. */
  List<String> notes() {
    long runs = trials().count();
    long unsolved = trials().filter(trial -> trial.status() == Status.UNKNOWN).count();
    long cutOff = trials().filter(trial -> trial.termMillis().isEmpty()).count();
    List<String> notes = new ArrayList<>();
    notes.add(
        "%s on %s. Delay per evaluation: %s."
            .formatted(
                Words.count(runs, "run"), Words.count(problems.size(), "problem"), setUp.delay()));
    notes.add("The optimum is " + sources() + ".");
    if (cutOff + unsolved > 0) {
      notes.add(
          Words.count(cutOff, "run") + " stopped early, and " + unsolved + " ended unsolved.");
    }
    if (groups().stream().anyMatch(group -> group.problems().size() < ENOUGH_PROBLEMS)) {
      notes.add("A mean over fewer than " + ENOUGH_PROBLEMS + " problems is only a rough guide.");
    }
    if (!invalid().isEmpty()) {
      notes.add("Not run, as invalid: " + Words.count(invalid().size(), "problem") + ".");
    }
    if (!contradictions().isEmpty()) {
      notes.add("Contradicting the optimum: " + Words.count(contradictions().size(), "run") + ".");
    }
    if (interrupted) {
      notes.add("The experiment was stopped before its end.");
    }
    return notes;
  }

  private Stream<Trial> trials() {
    return problems.stream().flatMap(problem -> problem.trials().stream());
  }

  private String sources() {
    Map<ScoredRuns.Source, Integer> counts = new EnumMap<>(ScoredRuns.Source.class);
    problems.forEach(problem -> counts.merge(problem.source(), 1, Integer::sum));
    return counts.entrySet().stream()
        .map(count -> describe(count.getKey()) + " for " + count.getValue())
        .collect(joining(", "));
  }

  private static String describe(ScoredRuns.Source source) {
    return switch (source) {
      case GIVEN -> "given by the file";
      case PROVED -> "proved by a run";
      case BEST_FOUND -> "only the best cost found";
      case UNKNOWN -> "unknown";
    };
  }
}
