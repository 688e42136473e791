package dev.edgewise.engine.internal.run;

import static java.util.Objects.requireNonNull;

import dev.edgewise.api.AsyncEvaluator;
import dev.edgewise.api.CostFunction;
import dev.edgewise.api.EdgeRequest;
import dev.edgewise.api.Outcome;
import dev.edgewise.engine.internal.graph.Blame;
import dev.edgewise.engine.internal.graph.Pricing;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** One edge on its way through an {@link AsyncEvaluator}. */
final class AsyncCall<S, A> implements EdgeRequest<S, A> {
  private final Job<S, A> job;
  private final S state;
  private final A action;
  private final Address address;
  private final CompletableFuture<Outcome<S>> answer = new CompletableFuture<>();
  private final long start = System.nanoTime();
  private boolean takenOver;
  private long nanos;

  /** Where another process would find an edge's action. */
  record Address(int actionIndex, int graphNumber, boolean isBackward) {}

  AsyncCall(Job<S, A> job, S state, A action, Address address) {
    this.job = job;
    this.state = state;
    this.action = action;
    this.address = address;
  }

  /** Runs {@code then} once, on any thread, when there is an answer or the call is abandoned. */
  void begin(AsyncEvaluator<S, A> evaluator, Runnable then) {
    try {
      requireNonNull(evaluator.evaluate(this), "the stage is null")
          .whenComplete(settling(takenOver ? 0 : Leg.saturatedNanos(delay())));
    } catch (Throwable e) {
      answer.completeExceptionally(e);
    }
    var unused =
        answer.whenComplete(
            (outcome, failure) -> {
              nanos = System.nanoTime() - start;
              then.run();
            });
  }

  void abandon() {
    answer.cancel(/* mayInterruptIfRunning= */ false);
  }

  long nanos() {
    return nanos;
  }

  /** The answer with its final cost. */
  Outcome<S> finish(CostFunction<S, A> costs) {
    try {
      return Pricing.priced(
          state, action, answer.join(), takenOver ? (from, by, to, cost) -> cost : costs);
    } catch (Throwable e) {
      Throwable cause = e instanceof CompletionException && e.getCause() != null ? e.getCause() : e;
      throw Blame.relayed("evaluating " + Blame.edge(state, action), cause);
    }
  }

  private BiConsumer<Outcome<S>, @Nullable Throwable> settling(long delayNanos) {
    return (outcome, failure) -> {
      if (failure != null) {
        answer.completeExceptionally(failure);
      } else if (delayNanos > 0) {
        var unused = answer.completeOnTimeout(outcome, delayNanos, TimeUnit.NANOSECONDS);
      } else {
        answer.complete(outcome);
      }
    };
  }

  @Override
  public S state() {
    return state;
  }

  @Override
  public A action() {
    return action;
  }

  @Override
  public int actionIndex() {
    return address.actionIndex;
  }

  @Override
  public int graphNumber() {
    return address.graphNumber;
  }

  @Override
  public boolean isBackward() {
    return address.isBackward;
  }

  @Override
  public Duration delay() {
    return job.delay().orElse(Duration.ZERO);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Only the very same function is known to agree.
  public boolean takeOver(CostFunction<S, A> cost) {
    takenOver = cost == job.problem().cost();
    return takenOver;
  }
}
