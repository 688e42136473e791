package dev.edgewise.api;

import java.util.List;

/**
 * One search's sequence of graphs. Called by the search's owner alone. The edges of all of them are
 * evaluated by the problem's action set.
 *
 * @param <S> the state type
 * @param <A> the action type
 */
public interface Refinement<S, A> {

  /**
   * Works on the next graph for a millisecond or so. This counts as planning time.
   *
   * @return true once that graph is ready, and has become the current one
   */
  boolean grow();

  /** As {@link ActionSet#actions}, in the current graph. */
  List<A> actions(S state);

  /**
   * All goal states of the current graph, for a {@link Reversible} problem that has several. The
   * search then runs from all of them at once, and its bounds speak of the best. By default it is
   * empty, which stands for {@link Reversible#goal()} alone.
   */
  default List<S> goals() {
    return List.of();
  }

  /** Whether another graph follows the current one. */
  boolean hasFiner();

  /** The current graph for a user, such as "a roadmap of 256 vertices". */
  String describe();
}
