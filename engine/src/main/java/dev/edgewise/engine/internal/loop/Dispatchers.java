package dev.edgewise.engine.internal.loop;

import dev.edgewise.engine.internal.evaluation.AsyncDispatcher;
import dev.edgewise.engine.internal.evaluation.CachingDispatcher;
import dev.edgewise.engine.internal.evaluation.Counters;
import dev.edgewise.engine.internal.evaluation.Dispatcher;
import dev.edgewise.engine.internal.evaluation.Evaluation;
import dev.edgewise.engine.internal.evaluation.EvaluatorPool;
import dev.edgewise.engine.internal.evaluation.InPlaceDispatcher;
import dev.edgewise.engine.internal.evaluation.ThreadedDispatcher;
import dev.edgewise.engine.internal.workers.AlarmClock;
import dev.edgewise.engine.internal.workers.Combiner;
import dev.edgewise.engine.internal.workers.Tenant;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The chain that a search's edges pass through: a cache, if they outlive one graph; then evaluation
 * in place or asynchronously, where that is allowed; then the workers.
 *
 * @param first where edges are submitted
 * @param inPlace set if it is the first, so that cheap edges may go to it directly
 * @param cache null if there is none
 */
record Dispatchers<S, A>(
    Dispatcher<S, A> first,
    @Nullable InPlaceDispatcher<S, A> inPlace,
    @Nullable CachingDispatcher<S, A> cache) {

  static <S, A> Dispatchers<S, A> of(
      Job<S, A> job,
      Combiner<Evaluation<S, A>> workers,
      Counters counters,
      Tenant tenant,
      AlarmClock clock) {
    Duration delay = job.delay().orElse(Duration.ZERO);
    EvaluatorPool<S, A> evaluators =
        new EvaluatorPool<>(job.problem().actionSet(), AlarmClock.nanosOf(delay), counters, tenant);
    ThreadedDispatcher<S, A> threaded = new ThreadedDispatcher<>(workers, evaluators, counters);
    Dispatcher<S, A> first = threaded;
    InPlaceDispatcher<S, A> inPlace = null;
    if (job.problem().asyncActions().isPresent()) {
      first =
          new AsyncDispatcher<>(threaded, job.problem(), delay, workers, counters, tenant, clock);
    } else if (job.mayEvaluateInPlace()) {
      boolean believesDeclarations = !job.planner().schedulesCheapEdges();
      inPlace = new InPlaceDispatcher<>(threaded, evaluators, counters, believesDeclarations);
      first = inPlace;
    }
    if (!job.outlivesOneGraph()) {
      return new Dispatchers<>(first, inPlace, null);
    }
    CachingDispatcher<S, A> cache = new CachingDispatcher<>(first, counters);
    return new Dispatchers<>(cache, null, cache);
  }
}
