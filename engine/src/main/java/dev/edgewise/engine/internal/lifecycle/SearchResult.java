package dev.edgewise.engine.internal.lifecycle;

import dev.edgewise.api.PartialPath;
import dev.edgewise.api.PluginException;
import dev.edgewise.api.Result;
import dev.edgewise.api.Solution;
import dev.edgewise.api.Statistics;
import dev.edgewise.api.Status;
import dev.edgewise.api.StopReason;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a search knew when one of its runs stopped. */
record SearchResult<S, A>(
    Status status,
    StopReason stoppedBy,
    Optional<Solution<S, A>> best,
    Optional<PartialPath<S, A>> partial,
    List<Solution<S, A>> solutions,
    Statistics statistics,
    Optional<PluginException> failure,
    List<String> warnings,
    Optional<String> scope,
    Optional<ProcessedPath<S, A>> processedPath)
    implements Result<S, A> {

  static <S, A> SearchResult<S, A> of(
      Findings<S, A> findings,
      StopReason reason,
      Statistics statistics,
      @Nullable PluginException failure,
      Optional<ProcessedPath<S, A>> processedPath) {
    return new SearchResult<>(
        findings.status(),
        reason,
        findings.bestAt(statistics.elapsed(), statistics.evaluations()),
        Optional.ofNullable(findings.closest()),
        findings.solutions(),
        statistics,
        Optional.ofNullable(failure),
        findings.warnings(),
        findings.proof().scopeDescription(),
        processedPath);
  }

  @Override
  public <T> Optional<T> processed(Class<T> type) {
    return processedPath.map(ProcessedPath::get).filter(type::isInstance).map(type::cast);
  }

  SearchResult<S, A> withWarning(String warning) {
    List<String> all = Stream.concat(warnings.stream(), Stream.of(warning)).toList();
    return new SearchResult<>(
        status,
        stoppedBy,
        best,
        partial,
        solutions,
        statistics,
        failure,
        all,
        scope,
        processedPath);
  }
}
