package dev.edgewise.bench.internal.output;

import static java.util.stream.Collectors.joining;

import dev.edgewise.api.StopReason;
import dev.edgewise.bench.internal.Configuration;
import dev.edgewise.bench.internal.ScoredRuns;
import dev.edgewise.bench.internal.SetUp;
import dev.edgewise.bench.internal.Trial;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The runs in the log format of OMPL's benchmark tools, which Planner Arena reads too. */
public final class OmplLog {
  private static final String STATUSES =
      "status|Unknown status|Invalid start|Invalid goal|Unrecognized goal type|Timeout"
          + "|Approximate solution|Exact solution|Crash|Abort|Infeasible";
  private static final List<String> PROPERTIES =
      List.of(
          "time REAL",
          "solved BOOLEAN",
          "status ENUM",
          "best cost REAL",
          "bound REAL",
          "optimal cost REAL",
          "first solution time REAL",
          "graph states INTEGER",
          "graph motions INTEGER",
          "expansions INTEGER",
          "problem number INTEGER");

  private OmplLog() {}

  public static String write(List<ScoredRuns> problems, SetUp setUp) {
    Map<Configuration, List<String>> runs = new LinkedHashMap<>();
    Map<Configuration, List<String>> progress = new HashMap<>();
    double total = 0;
    double longest = 0;
    for (int index = 0; index < problems.size(); index++) {
      ScoredRuns problem = problems.get(index);
      for (Trial trial : problem.trials()) {
        runs.computeIfAbsent(trial.configuration(), any -> new ArrayList<>())
            .add(run(problem, index + 1, trial));
        progress
            .computeIfAbsent(trial.configuration(), any -> new ArrayList<>())
            .add(progress(trial));
        total += Words.millis(trial.work().elapsed());
        longest = Math.max(longest, Words.millis(trial.work().elapsed()));
      }
    }
    List<String> lines = header(setUp, longest, total);
    lines.add(runs.size() + " planners");
    runs.forEach(
        (configuration, rows) -> {
          // Planner Arena tells planners apart by name alone.
          lines.add(
              configuration.planner()
                  + (configuration.threads() == 1 ? "" : "_" + configuration.threads()));
          section(lines, "common properties", List.of("threads = " + configuration.threads()));
          section(lines, "properties for each run", PROPERTIES);
          section(lines, "runs", rows);
          section(
              lines, "progress properties for each run", List.of("time REAL", "best cost REAL"));
          section(lines, "runs", progress.getOrDefault(configuration, List.of()));
          lines.add(".");
        });
    return String.join("\n", lines) + "\n";
  }

  private static List<String> header(SetUp setUp, double longestMillis, double totalMillis) {
    List<String> lines = new ArrayList<>();
    lines.add("Edgewise version " + SetUp.version());
    lines.add("Experiment " + setUp.domain());
    lines.add("Running on localhost");
    lines.add(
        "Starting at "
            + setUp
                .start()
                .format(DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss", Locale.ROOT)));
    lines.add("<<<|");
    setUp.facts().forEach((name, fact) -> lines.add(name + ": " + fact.replaceAll("\\R", " ")));
    lines.add("|>>>");
    lines.add(setUp.seed() + " is the random seed");
    lines.add(seconds(longestMillis) + " seconds per run");
    lines.add((Runtime.getRuntime().maxMemory() >> 20) + " MB per run");
    lines.add(seconds(totalMillis) + " seconds spent to collect the data");
    section(lines, "enum type", List.of(STATUSES));
    return lines;
  }

  private static void section(List<String> lines, String title, List<String> items) {
    lines.add(items.size() + " " + title);
    lines.addAll(items);
  }

  private static String run(ScoredRuns problem, int number, Trial trial) {
    return Stream.of(
            seconds(Words.millis(trial.work().elapsed())),
            trial.cost().isPresent() ? 1 : 0,
            status(trial),
            Words.plain(trial.cost()),
            Words.plain(trial.bound()),
            Words.plain(problem.optimal()),
            trial.steps().isEmpty() ? "" : seconds(trial.steps().get(0).millis()),
            trial.work().states(),
            trial.work().evaluations(),
            trial.work().expansions(),
            number)
        .map(value -> value + "; ")
        .collect(joining());
  }

  /** The index in {@link #STATUSES}. A path that is not optimal still reaches the goal exactly. */
  private static int status(Trial trial) {
    return switch (trial.status()) {
      case OPTIMAL, FEASIBLE -> 6;
      case NO_PATH -> 9;
      case UNKNOWN ->
          trial.stoppedBy() == StopReason.ERROR
              ? 7
              : trial.stoppedBy() == StopReason.DEADLINE ? 4 : 8;
    };
  }

  private static String progress(Trial trial) {
    return trial.steps().stream()
        .map(
            step ->
                seconds(step.millis()) + "," + Words.plain(OptionalDouble.of(step.cost())) + ",;")
        .collect(joining());
  }

  private static String seconds(double millis) {
    return Words.plain(OptionalDouble.of(millis / 1000));
  }
}
