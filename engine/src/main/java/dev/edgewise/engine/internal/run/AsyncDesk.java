package dev.edgewise.engine.internal.run;

import static java.util.Objects.requireNonNull;

import dev.edgewise.api.AsyncEvaluator;
import dev.edgewise.api.PluginException;
import dev.edgewise.engine.internal.graph.Blame;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A search's {@link AsyncEvaluator}, and the calls that it has yet to answer. The owner's alone.
 */
final class AsyncDesk<S, A> {
  private final Job<S, A> job;
  private final Map<Lane<S, A>, AsyncCall<S, A>> latestCalls = new HashMap<>();
  private @Nullable AsyncEvaluator<S, A> evaluator;

  AsyncDesk(Job<S, A> job) {
    this.job = job;
  }

  /** Opens the evaluator, if that is still to do. */
  AsyncEvaluator<S, A> open() {
    if (evaluator == null) {
      try {
        evaluator =
            requireNonNull(
                job.problem().asyncActions().orElseThrow().openAsyncEvaluator(),
                "the evaluator is null");
      } catch (PluginException worded) {
        throw worded;
      } catch (Throwable e) {
        throw Blame.failed("opening an evaluator", e);
      }
    }
    return evaluator;
  }

  /** Has the edge on a loaded lane evaluated, and then runs {@code then}. */
  void call(Lane<S, A> lane, S state, A action, AsyncCall.Address address, Runnable then) {
    AsyncCall<S, A> call = new AsyncCall<>(job, state, action, address);
    lane.await(call);
    latestCalls.put(lane, call);
    call.begin(open(), then);
  }

  boolean needsClosing() {
    return evaluator instanceof AutoCloseable;
  }

  /** Brings all lanes back without their answers, and has the evaluator closed. */
  void close(WorkerPool pool) {
    latestCalls.values().forEach(AsyncCall::abandon);
    latestCalls.clear();
    AsyncEvaluator<S, A> closing = evaluator;
    evaluator = null;
    if (closing instanceof AutoCloseable) {
      pool.execute(this, () -> Evaluators.close(closing));
    }
  }
}
