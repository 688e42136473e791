package dev.edgewise.engine.internal.evaluation;

import dev.edgewise.api.ActionSet;
import dev.edgewise.api.Evaluator;
import dev.edgewise.engine.internal.workers.Tenant;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * A search's evaluators. It opens no more than are in use at once. The owner's alone.
 *
 * @param <S> the state type
 * @param <A> the action type
 */
public final class EvaluatorPool<S, A> {
  private final ActionSet<S, A> actions;
  private final long delayNanos;
  private final Counters counters;
  private final Tenant tenant;
  private final Deque<EvaluatorSlot<S, A>> free = new ArrayDeque<>();

  /** What {@link #openFree} gave last, until a slot leaves. */
  private @Nullable Evaluator<S, A> opened;

  public EvaluatorPool(ActionSet<S, A> actions, long delayNanos, Counters counters, Tenant tenant) {
    this.actions = actions;
    this.delayNanos = delayNanos;
    this.counters = counters;
    this.tenant = tenant;
  }

  /** A slot that stays free, for the owner to evaluate on in place. */
  EvaluatorSlot<S, A> peek() {
    if (free.isEmpty()) {
      free.push(new EvaluatorSlot<>(actions, delayNanos, counters));
    }
    return free.getFirst();
  }

  /** The evaluator of a slot that stays free. It adds no delay. */
  Evaluator<S, A> openFree() {
    if (opened == null) {
      try {
        opened = peek().open();
      } catch (Throwable e) {
        throw EvaluatorSlot.failedToOpen(e);
      }
    }
    return opened;
  }

  boolean hasOpenFree() {
    return opened != null;
  }

  EvaluatorSlot<S, A> take() {
    opened = null;
    peek();
    return free.pop();
  }

  void giveBack(EvaluatorSlot<S, A> slot) {
    free.push(slot);
  }

  boolean needsClosing() {
    return free.stream().anyMatch(EvaluatorSlot::needsClosing);
  }

  /** Closes the free evaluators, each in a task of its own, as one may hang. */
  void closeFree() {
    opened = null;
    for (EvaluatorSlot<S, A> slot = free.peek(); slot != null; slot = free.peek()) {
      if (slot.needsClosing()) {
        tenant.executeUninterrupted(slot::close);
      }
      free.pop();
    }
  }
}
