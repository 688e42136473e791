package dev.edgewise.engine.internal.evaluation;

import static java.util.Objects.requireNonNull;

import dev.edgewise.api.AsyncEvaluator;
import dev.edgewise.api.CostFunction;
import dev.edgewise.api.EdgeRequest;
import dev.edgewise.api.Outcome;
import dev.edgewise.engine.internal.workers.AlarmClock;
import dev.edgewise.engine.internal.workers.Combiner;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** One edge on its way through an {@link AsyncEvaluator}. The first of its endings counts. */
final class AsyncCall<S, A> implements EdgeRequest<S, A> {
  private final Evaluation<S, A> evaluation;
  private final Request.Origin origin;
  private final Context<S, A> context;
  private final AtomicBoolean ended = new AtomicBoolean();
  private final long start = System.nanoTime();
  private volatile boolean takenOver;

  /** What all calls of a search share. */
  record Context<S, A>(
      CostFunction<S, A> problemsCosts,
      Duration delay,
      AlarmClock clock,
      Combiner<Evaluation<S, A>> workers) {}

  AsyncCall(Evaluation<S, A> evaluation, Request.Origin origin, Context<S, A> context) {
    this.evaluation = evaluation;
    this.origin = origin;
    this.context = context;
  }

  void begin(AsyncEvaluator<S, A> evaluator) {
    try {
      requireNonNull(evaluator.evaluate(this), "the stage is null").whenComplete(this::onAnswer);
    } catch (Throwable e) {
      fail(e);
    }
  }

  void abandon() {
    if (!ended.get()) {
      fail(new CancellationException());
    }
  }

  /** A stage would swallow whatever this threw, and the search would wait for ever. */
  private void onAnswer(@Nullable Outcome<S> outcome, @Nullable Throwable failure) {
    try {
      if (failure != null) {
        Throwable cause = failure instanceof CompletionException ? failure.getCause() : null;
        fail(cause == null ? failure : cause);
      } else if (takenOver || context.delay.isZero()) {
        succeed(outcome);
      } else {
        context.clock.set(AlarmClock.nanosOf(context.delay), () -> succeed(outcome));
      }
    } catch (Throwable e) {
      fail(e);
    }
  }

  private void succeed(@Nullable Outcome<S> outcome) {
    if (!ended.getAndSet(true)) {
      evaluation.answer(outcome, takenOver, System.nanoTime() - start);
      context.workers.queue(evaluation);
    }
  }

  private void fail(Throwable cause) {
    if (!ended.getAndSet(true)) {
      evaluation.fail(cause);
      context.workers.queue(evaluation);
    }
  }

  @Override
  public S state() {
    return evaluation.request().state();
  }

  @Override
  public A action() {
    return evaluation.request().action();
  }

  @Override
  public int actionIndex() {
    return origin.actionIndex();
  }

  @Override
  public int graphNumber() {
    return origin.graphNumber();
  }

  @Override
  public boolean isBackward() {
    return origin.isBackward();
  }

  @Override
  public Duration delay() {
    return context.delay;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Only the very same function is known to agree.
  public boolean takeOver(CostFunction<S, A> cost) {
    takenOver = cost == context.problemsCosts;
    return takenOver;
  }
}
