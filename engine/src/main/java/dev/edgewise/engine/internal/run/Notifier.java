package dev.edgewise.engine.internal.run;

import dev.edgewise.api.Result;
import dev.edgewise.api.SolutionListener;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Tells the listener of published solutions, in order and off the search's path, and hands the
 * caller the result once the listener has heard them all.
 */
final class Notifier<S, A> {
  private final Scoreboard<S, A> board;
  private final @Nullable SolutionListener<S, A> listener;
  private final Executor callbacks;
  private final Ownership ownership = new Ownership();
  private volatile @Nullable Thread listening;
  private int told;

  Notifier(Scoreboard<S, A> board, @Nullable SolutionListener<S, A> listener, Executor callbacks) {
    this.board = board;
    this.listener = listener;
    this.callbacks = callbacks;
  }

  /** Reacts to a new solution or a stop. Never waits. */
  void catchUp() {
    if (listener == null) {
      deliver(board.get());
    } else if (ownership.claim()) {
      callbacks.execute(() -> tell(listener));
    }
  }

  boolean isInsideListener() {
    return listening == Thread.currentThread();
  }

  private void tell(SolutionListener<S, A> target) {
    do {
      listening = Thread.currentThread();
      Scoreboard.Standing<S, A> now = board.get();
      for (; told < now.findings().published().size(); now = board.get()) {
        try {
          target.onSolution(now.findings().published().get(told++));
        } catch (RuntimeException | Error e) {
          Log.warn("the solution listener failed: " + e, e);
        }
      }
      listening = null;
      deliver(now);
    } while (!ownership.release());
  }

  private void deliver(Scoreboard.Standing<S, A> standing) {
    Result<S, A> result = standing.result();
    if (result != null) {
      standing.leg().delivered.complete(result);
    }
  }
}
