package dev.edgewise.cli;

import dev.edgewise.api.Result;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.api.Solution;
import dev.edgewise.bench.internal.output.Json;
import dev.edgewise.bench.internal.output.ResultJson;
import dev.edgewise.spi.StateCodec;
import java.util.List;
import java.util.Map;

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
    console.out().println(Json.write(ResultJson.solution(solution)));
  }

  @Override
  public void result(Result<S, A> result) {
    console.out().println(Json.write(ResultJson.result(result, options, codec)));
  }
}
