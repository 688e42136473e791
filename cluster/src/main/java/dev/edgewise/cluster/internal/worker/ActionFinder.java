package dev.edgewise.cluster.internal.worker;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import dev.edgewise.api.PluginException;
import dev.edgewise.api.Problem;
import dev.edgewise.api.Refinement;
import dev.edgewise.cluster.internal.message.Question;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the action that a client means, by listing the state's actions again. Thread-safe: a domain
 * is promised that only one thread at a time lists actions.
 */
final class ActionFinder<S, A> {
  /** The edges of one state come close together. */
  private static final int RECENT_STATES = 1024;

  private final Problem<S, A> problem;
  private final Cache<S, List<A>> recent =
      CacheBuilder.newBuilder().maximumSize(RECENT_STATES).build();
  private @Nullable Refinement<S, A> graphs;
  private int graphNumber;

  ActionFinder(Problem<S, A> problem) {
    this.problem = problem;
  }

  /**
   * By its place, or else by its text, since a list made from a hash set differs between processes.
   */
  A find(S state, Question question) {
    List<A> actions = actionsOf(state, question.graphNumber);
    int index = question.actionIndex;
    if (index < actions.size() && Question.textOf(actions.get(index)).equals(question.action)) {
      return actions.get(index);
    }
    List<A> alike =
        actions.stream().filter(action -> Question.textOf(action).equals(question.action)).toList();
    if (alike.size() != 1) {
      throw new PluginException(
          "the state has other actions there; a cluster needs the same ones, with the same text, in every process");
    }
    return alike.get(0);
  }

  private synchronized List<A> actionsOf(S state, int wantedGraph) {
    for (; graphNumber < wantedGraph; graphNumber++) {
      if (graphs == null) {
        graphs = problem.refiner().orElseThrow().begin();
      }
      while (!graphs.grow()) {
        // The client grew the same graph, and waits.
      }
      recent.invalidateAll();
    }
    List<A> actions = recent.getIfPresent(state);
    if (actions == null) {
      actions = graphs == null ? problem.actionSet().actions(state) : graphs.actions(state);
      recent.put(state, actions);
    }
    return actions;
  }
}
