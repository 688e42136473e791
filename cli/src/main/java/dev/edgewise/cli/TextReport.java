package dev.edgewise.cli;

import static java.util.stream.Collectors.joining;

import dev.edgewise.api.Result;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.api.Solution;
import dev.edgewise.api.Statistics;
import dev.edgewise.bench.internal.output.Words;
import dev.edgewise.spi.StateCodec;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** A search as a table and a verdict, for people. */
final class TextReport<S, A> implements Report<S, A> {
  private static final String ROW = "%12s %8s %16s %9s %12s%s";

  /** Of a longer path, only the ends are shown. */
  private static final int STATES_SHOWN = 12;

  /** At such a weight the cost so far no longer counts. */
  private static final double GREEDY = 1e5;

  private final Console console;
  private final StateCodec<S> codec;
  private final SearchOptions options;
  private boolean hasRows;

  TextReport(Console console, StateCodec<S> codec, SearchOptions options) {
    this.console = console;
    this.codec = codec;
    this.options = options;
  }

  @Override
  public void solution(Solution<S, A> solution) {
    if (!hasRows) {
      console.print(
          ROW,
          "time",
          "w",
          "cost",
          "bound",
          "evaluations",
          solution.scope().isPresent() ? "  the bound holds in" : "");
      hasRows = true;
    }
    console.print(
        ROW,
        Words.time(solution.elapsed()),
        solution.weight().orElse(0) >= GREEDY ? "greedy" : number("%.2f", solution.weight()),
        cost(solution.cost()),
        number("%.3f", solution.bound()),
        solution.evaluations(),
        solution.scope().map(graph -> "  " + graph).orElse(""));
  }

  @Override
  public void result(Result<S, A> result) {
    Statistics work = result.statistics();
    console.print(hasRows ? "%n%s" : "%s", verdict(result));
    console.print(
        "%s on %s%s: %s, %s, %s.",
        options.planner(),
        Words.count(work.threads(), "thread"),
        options.delay().map(delay -> ", each evaluation delayed " + Words.time(delay)).orElse(""),
        Words.time(work.elapsed()),
        Words.count(work.evaluations(), "evaluation"),
        Words.count(work.expansions(), "expansion"));
    result
        .scope()
        .ifPresent(graph -> console.print("The status and the bound speak of %s.", graph));
    if (work.unusedEvaluations() > 0) {
      console.print(
          "Made in advance and never used: %s.",
          Words.count(work.unusedEvaluations(), "evaluation"));
    }
    result.best().ifPresent(best -> console.print("Path: %s", path(best.states())));
    result
        .partial()
        .filter(closest -> !closest.actions().isEmpty())
        .ifPresent(
            closest ->
                console.print(
                    "Closest path, which does NOT reach the goal (cost %s, %s): %s",
                    cost(closest.cost()),
                    Words.count(closest.actions().size(), "move"),
                    path(closest.states())));
    codec.resultLines(result).forEach(console::note);
  }

  static String verdict(Result<?, ?> result) {
    String found =
        switch (result.status()) {
          case OPTIMAL -> "Optimal path: " + describe(result.best().orElseThrow()) + ".";
          case FEASIBLE -> "Feasible path: " + describeWithBound(result.best().orElseThrow());
          case NO_PATH -> "No path exists.";
          case UNKNOWN -> "No path found yet.";
        };
    return found
        + switch (result.stoppedBy()) {
          case FINISHED -> "";
          case DEADLINE -> " Stopped at the deadline.";
          case BOUND -> " Stopped at the bound asked for.";
          case CANCELLED -> " Cancelled.";
          case STATE_LIMIT -> " Stopped at the state limit.";
          case EVALUATION_LIMIT -> " Stopped at the evaluation limit.";
          case EXPANSION_LIMIT -> " Stopped at the expansion limit.";
          case ERROR -> " Stopped by an error.";
        };
  }

  private static String describe(Solution<?, ?> best) {
    return "cost " + cost(best.cost()) + ", " + Words.count(best.actions().size(), "move");
  }

  private static String describeWithBound(Solution<?, ?> best) {
    return describe(best)
        + (best.bound().isPresent()
            ? ", at most " + number("%.3f", best.bound()) + " times the optimum."
            : ", with no bound proved.");
  }

  private static String cost(double cost) {
    return String.format(Locale.ROOT, cost < 1e12 ? "%.6f" : "%.6e", cost);
  }

  private String path(List<S> states) {
    if (states.size() <= STATES_SHOWN) {
      return states.stream().map(codec::describe).collect(joining(" > "));
    }
    return path(states.subList(0, 3))
        + " > ... > "
        + path(states.subList(states.size() - 3, states.size()))
        + "  (--json gives all)";
  }

  private static String number(String format, OptionalDouble value) {
    return value.isPresent() ? String.format(Locale.ROOT, format, value.getAsDouble()) : "-";
  }
}
