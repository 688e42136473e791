package dev.edgewise.cli;

import dev.edgewise.api.Result;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.api.Solution;
import dev.edgewise.api.Statistics;
import dev.edgewise.spi.StateCodec;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A search as JSON Lines, for scripts. */
final class JsonReport<S, A> implements Report<S, A> {
  private final Console console;
  private final StateCodec<S> codec;
  private final SearchOptions options;

  JsonReport(Console console, StateCodec<S> codec, SearchOptions options) {
    this.console = console;
    this.codec = codec;
    this.options = options;
    // Loads the JSON classes now, and not beside the search whose time is being taken.
    Json.write(Map.of("warm", List.of(1.0)));
  }

  @Override
  public void solution(Solution<S, A> solution) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("event", "solution");
    fields.put("time_ms", Report.millis(solution.elapsed()));
    fields.put("w", solution.weight());
    fields.put("cost", solution.cost());
    fields.put("bound", solution.bound());
    fields.put("evaluations", solution.evaluations());
    console.out().println(Json.write(fields));
  }

  @Override
  public void result(Result<S, A> result) {
    Optional<Solution<S, A>> best = result.best();
    Statistics statistics = result.statistics();
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("event", "result");
    fields.put("status", Report.word(result.status()));
    fields.put("stopped_by", Report.word(result.stoppedBy()));
    fields.put("planner", options.planner());
    fields.put("threads", statistics.threads());
    fields.put("cost", best.map(Solution::cost).orElse(null));
    fields.put("bound", best.map(Solution::bound).orElse(null));
    fields.put(
        "path", best.map(path -> path.states().stream().map(codec::toJson).toList()).orElse(null));
    fields.put("time_ms", Report.millis(statistics.elapsed()));
    fields.put("evaluations", statistics.evaluations());
    fields.put("expansions", statistics.expansions());
    fields.put("states", statistics.states());
    fields.put("evaluation_ms", Report.millis(statistics.meanEvaluationTime()));
    fields.put("delay_ms", options.delay().map(Report::millis).orElse(null));
    fields.put("warnings", result.warnings());
    fields.put("error", result.failure().map(Throwable::getMessage).orElse(null));
    console.out().println(Json.write(fields));
  }
}
