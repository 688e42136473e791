package dev.edgewise.api;

import java.util.List;
import java.util.Optional;

/**
 * What a search knew when it stopped. Immutable. Only Edgewise implements this interface, which may
 * gain methods.
 *
 * @param <S> the state type
 * @param <A> the action type
 */
public interface Result<S, A> {

  /** Whether there is a path, and whether it is the cheapest. */
  Status status();

  /** Why the search stopped. */
  StopReason stoppedBy();

  /** The cheapest path found, with the tightest bound proved for it. */
  Optional<Solution<S, A>> best();

  /**
   * The {@link #best()} path.
   *
   * @throws NoSolutionException if there is none; it has the status, and any failure as its cause
   */
  default Solution<S, A> orElseThrow() {
    return best().orElseThrow(() -> new NoSolutionException(this));
  }

  /**
   * When there is no {@link #best()} path, the way to the reached state that the heuristic puts
   * closest to a goal. Empty if there is a path, or the search stopped before it had begun.
   */
  default Optional<PartialPath<S, A>> partial() {
    return Optional.empty();
  }

  /**
   * What the problem's {@link PostProcessor} makes of the {@link #best()} path. The first call does
   * that work. Empty if there is no path, or no post-processor that gives this type.
   *
   * @throws PluginException if the post-processor fails
   */
  default <T> Optional<T> processed(Class<T> type) {
    return Optional.empty();
  }

  /**
   * Every solution as it was published, each cheaper than the one before. Those from a coarser
   * graph than {@link #scope()} have no bound here, as theirs says nothing of this graph.
   */
  List<Solution<S, A>> solutions();

  /**
   * The graph of which the status and the bounds speak, if paths need not keep to it: when the
   * problem has a {@link Refiner} or a {@link Smoother}. Costs are then not comparable with the
   * bounds of another search.
   */
  Optional<String> scope();

  /** The work done. */
  Statistics statistics();

  /** What went wrong, if the search was stopped by an {@linkplain StopReason#ERROR error}. */
  Optional<PluginException> failure();

  /** What the user should know, such as a doubtful input, or a heuristic that overestimates. */
  List<String> warnings();
}
