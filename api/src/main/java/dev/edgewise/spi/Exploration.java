package dev.edgewise.spi;

import dev.edgewise.api.Outcome;
import dev.edgewise.api.PartialPath;
import dev.edgewise.api.Solution;
import java.util.List;
import java.util.Optional;

/**
 * What a search did, for its picture. Only Edgewise implements this interface, which may gain
 * methods.
 *
 * @param <S> the state type
 * @param <A> the action type
 */
public interface Exploration<S, A> {

  /** The paths found, the best one last. */
  List<Solution<S, A>> solutions();

  /** The closest path, if none reached a goal. A picture must show that it falls short. */
  default Optional<PartialPath<S, A>> partial() {
    return Optional.empty();
  }

  /** As {@link dev.edgewise.api.Result#processed}, for the best path. */
  default <T> Optional<T> processed(Class<T> type) {
    return Optional.empty();
  }

  /** The edges evaluated: of a very large search only the first, and none if none was recorded. */
  List<Edge<S, A>> edges();

  /**
   * An evaluated edge.
   *
   * @param state where it begins
   * @param action what was tried there
   * @param outcome what came of it
   * @param <S> the state type
   * @param <A> the action type
   */
  record Edge<S, A>(S state, A action, Outcome<S> outcome) {}
}
