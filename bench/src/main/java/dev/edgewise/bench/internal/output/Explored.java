package dev.edgewise.bench.internal.output;

import dev.edgewise.api.PluginException;
import dev.edgewise.api.Solution;
import dev.edgewise.spi.Exploration;
import dev.edgewise.spi.Illustrator;
import java.io.ByteArrayOutputStream;
import java.util.List;

/**
 * What a search did, for its picture.
 *
 * @param solutions the paths, the best one last
 * @param edges the evaluations recorded
 * @param <S> the state type
 * @param <A> the action type
 */
public record Explored<S, A>(List<Solution<S, A>> solutions, List<Exploration.Edge<S, A>> edges)
    implements Exploration<S, A> {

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
