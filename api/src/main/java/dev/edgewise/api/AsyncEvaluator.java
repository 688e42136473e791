package dev.edgewise.api;

import java.util.concurrent.CompletionStage;

/**
 * An {@link Evaluator} that answers later.
 *
 * @param <S> the state type
 * @param <A> the action type
 */
@FunctionalInterface
public interface AsyncEvaluator<S, A> {
  /**
   * Begins to evaluate an edge. Called by the search's owner, so it must not block. The stage may
   * complete on any thread, which the search does not hold up. If it fails, the search ends, names
   * this edge and keeps its best path.
   *
   * @throws Exception with the same effect
   */
  CompletionStage<Outcome<S>> evaluate(EdgeRequest<S, A> edge) throws Exception;

  /** As {@link Evaluator#around}. */
  default AsyncEvaluator<S, A> around(AsyncEvaluator<S, A> wrapper) {
    if (!(this instanceof AutoCloseable inner)) {
      return wrapper;
    }
    @SuppressWarnings("try") // It throws whatever the inner one does.
    final class Closing implements AsyncEvaluator<S, A>, AutoCloseable {
      @Override
      public CompletionStage<Outcome<S>> evaluate(EdgeRequest<S, A> edge) throws Exception {
        return wrapper.evaluate(edge);
      }

      @Override
      public void close() throws Exception {
        inner.close();
      }
    }
    return new Closing();
  }
}
