package dev.edgewise.bench.internal.output;

import dev.edgewise.api.PartialPath;
import dev.edgewise.api.PluginException;
import dev.edgewise.api.Result;
import dev.edgewise.api.Solution;
import dev.edgewise.spi.Exploration;
import dev.edgewise.spi.Illustrator;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Optional;

/**
 * What a search did, for its picture.
 *
 * @param solutions the paths, the best one last
 * @param partial the closest path, if there is no other
 * @param edges the evaluations recorded
 * @param result for its processed path, if that is to be drawn
 * @param <S> the state type
 * @param <A> the action type
 */
public record Explored<S, A>(
    List<Solution<S, A>> solutions,
    Optional<PartialPath<S, A>> partial,
    List<Exploration.Edge<S, A>> edges,
    Optional<Result<S, A>> result)
    implements Exploration<S, A> {

  public Explored(Result<S, A> result, List<Exploration.Edge<S, A>> edges) {
    this(result.solutions(), result.partial(), edges, Optional.of(result));
  }

  /** These paths, and nothing else. */
  public static <S, A> Explored<S, A> of(List<Solution<S, A>> paths) {
    return new Explored<>(paths, Optional.empty(), List.of(), Optional.empty());
  }

  @Override
  public <T> Optional<T> processed(Class<T> type) {
    return result.flatMap(found -> found.processed(type));
  }

  /** Has a domain draw it. */
  public byte[] drawnBy(Illustrator<S, A> illustrator, String format) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      illustrator.draw(this, format, bytes);
    } catch (Throwable e) {
      throw new PluginException("drawing the picture failed: " + e, e);
    }
    return bytes.toByteArray();
  }
}
