package dev.edgewise.bench.internal.output;

import dev.edgewise.api.PluginException;
import dev.edgewise.api.Result;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.api.Solution;
import dev.edgewise.api.Statistics;
import dev.edgewise.bench.internal.Configuration;
import dev.edgewise.spi.StateCodec;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The JSON objects of {@code plan --json} and {@code runs.jsonl}. Scripts rely on their fields. */
public final class ResultJson {
  private ResultJson() {}

  public static Map<String, @Nullable Object> solution(Solution<?, ?> solution) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("event", "solution");
    fields.put("time_ms", Words.millis(solution.elapsed()));
    fields.put("w", solution.weight());
    fields.put("cost", solution.cost());
    fields.put("bound", solution.bound());
    fields.put("evaluations", solution.evaluations());
    solution.scope().ifPresent(graph -> fields.put("scope", graph));
    return fields;
  }

  public static <S, A> Map<String, @Nullable Object> result(
      Result<S, A> result, SearchOptions options, StateCodec<S> codec) {
    Optional<Solution<S, A>> best = result.best();
    Statistics statistics = result.statistics();
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("event", "result");
    fields.put("status", Words.of(result.status()));
    fields.put("stopped_by", Words.of(result.stoppedBy()));
    fields.put("planner", options.planner());
    fields.put("threads", statistics.threads());
    fields.put("cost", best.map(Solution::cost).orElse(null));
    fields.put("bound", best.map(Solution::bound).orElse(null));
    fields.put(
        "path", best.map(path -> path.states().stream().map(codec::toJson).toList()).orElse(null));
    codec
        .actionsToJson(best.map(Solution::actions).orElse(List.of()))
        .ifPresent(actions -> fields.put("actions", best.isPresent() ? actions : null));
    fields.put("time_ms", Words.millis(statistics.elapsed()));
    fields.put("evaluations", statistics.evaluations());
    fields.put("expansions", statistics.expansions());
    fields.put("unused_evaluations", statistics.unusedEvaluations());
    fields.put("states", statistics.states());
    fields.put("evaluation_ms", Words.millis(statistics.meanEvaluationTime()));
    fields.put("delay_ms", options.delay().map(Words::millis).orElse(null));
    fields.put("scope", result.scope().orElse(null));
    fields.put("warnings", result.warnings());
    fields.put("error", result.failure().map(Throwable::getMessage).orElse(null));
    fields.put(
        "partial_path",
        result
            .partial()
            .map(path -> path.states().stream().map(codec::toJson).toList())
            .orElse(null));
    codec
        .resultFields(result)
        .forEach(
            (name, value) -> {
              if (fields.containsKey(name)) {
                throw new PluginException("the domain's codec redefines the field '" + name + "'");
              }
              fields.put(name, value instanceof Optional<?> maybe ? maybe.orElse(null) : value);
            });
    return fields;
  }

  /** A result with all its solutions. */
  public static <S, A> Map<String, @Nullable Object> run(
      Result<S, A> result, SearchOptions options, StateCodec<S> codec) {
    Map<String, @Nullable Object> fields = result(result, options, codec);
    fields.put("solutions", result.solutions().stream().map(ResultJson::solution).toList());
    return fields;
  }

  /** A run that could not be made. */
  static Map<String, @Nullable Object> invalid(Configuration configuration, String why) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("event", "result");
    fields.put("status", "invalid");
    fields.put("planner", configuration.planner());
    fields.put("threads", configuration.threads());
    Stream.of("stopped_by", "cost", "bound", "path", "time_ms", "evaluations", "expansions")
        .forEach(unknown -> fields.put(unknown, null));
    fields.put("error", why);
    fields.put("solutions", List.of());
    fields.put("anytime_score", null);
    fields.put("first_ratio", null);
    return fields;
  }
}
