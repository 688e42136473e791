package dev.edgewise.engine.internal.loop;

import static java.util.Objects.requireNonNull;

import dev.edgewise.api.PluginException;
import dev.edgewise.api.StopReason;
import dev.edgewise.engine.internal.evaluation.Counters;
import dev.edgewise.engine.internal.evaluation.Dispatcher;
import dev.edgewise.engine.internal.evaluation.Evaluation;
import dev.edgewise.engine.internal.evaluation.Watchdog;
import dev.edgewise.engine.internal.workers.AlarmClock;
import dev.edgewise.engine.internal.workers.Combiner;
import dev.edgewise.engine.internal.workers.Tenant;
import dev.edgewise.spi.planner.Strategy;
import org.jspecify.annotations.Nullable;

/**
 * The owner's loop: apply the results that have come back, let a stage take a step, and submit the
 * edge that it asks for, within the budget. The public methods may be called from any thread; all
 * else runs in the {@linkplain Combiner owner's turn}.
 *
 * @param <S> the state type
 * @param <A> the action type
 */
public final class SearchLoop<S, A> {
  /** A burst ends at either of these, and then the clock and the other searches get a look. */
  private static final int STEPS_PER_BURST = 64;

  private static final int IN_PLACE_PER_BURST = 100;

  /** How long an owner may keep its worker while other searches wait for one. */
  private static final long TIME_SLICE_NANOS = 500_000;

  private static final String HEAP_IS_FULL =
      "the search stopped because the heap holds no more states; give Java more memory (-Xmx)";

  private final Job<S, A> job;
  private final Supervisor supervisor;
  private final Reporter<S, A> reporter;
  private final Counters counters;
  private final Tenant tenant;
  private final AlarmClock clock;
  private final Watchdog watchdog;
  private final int evaluationsAtOnce;
  private final Combiner<Evaluation<S, A>> workers;
  private volatile boolean hasEnded;

  // The owner's alone. The first two are made in its turn, as that calls users' code.
  private @Nullable Dispatcher<S, A> dispatcher;
  private @Nullable Stages<S, A> stages;
  private Budget budget;
  private int underWay;

  /** An edge that a stage asked for and a limit held back. */
  private @Nullable Evaluation<S, A> withheld;

  /** Does nothing until it is {@linkplain #wake woken}. */
  public SearchLoop(
      Job<S, A> job,
      Supervisor supervisor,
      Reporter<S, A> reporter,
      Counters counters,
      Tenant tenant,
      AlarmClock clock,
      Watchdog watchdog) {
    this.job = job;
    this.supervisor = supervisor;
    this.reporter = reporter;
    this.counters = counters;
    this.tenant = tenant;
    this.clock = clock;
    this.watchdog = watchdog;
    this.evaluationsAtOnce = job.evaluationsAtOnce();
    this.budget = supervisor.budget();
    this.workers = new Combiner<>(tenant, evaluationsAtOnce, this::takeTurn, supervisor::failed);
  }

  /** Makes sure that the loop looks at the supervisor's budget. */
  public void wake() {
    workers.wake();
  }

  /** Has the loop let go of its graph and evaluators in its next turn. */
  public void end() {
    hasEnded = true;
  }

  /** Gives false if it broke off with work left, to let other searches run. */
  private boolean takeTurn() {
    budget = supervisor.budget();
    try {
      if (!hasEnded && !advance()) {
        return false;
      }
    } catch (Throwable e) {
      abort(e);
    }
    try {
      tidyUp();
    } catch (Throwable e) {
      supervisor.failed(e);
    }
    return true;
  }

  private boolean advance() {
    if (stages == null || dispatcher == null) {
      if (budget.isStopped()) {
        return true;
      }
      Dispatchers<S, A> chain = Dispatchers.of(job, workers, counters, tenant, clock, watchdog);
      dispatcher = chain.first();
      stages =
          new Stages<>(
              new SearchContext<>(
                  job,
                  reporter,
                  counters,
                  () -> budget,
                  () -> underWay,
                  chain.inPlace(),
                  chain.cache()));
    }
    long sliceEnd = System.nanoTime() + TIME_SLICE_NANOS;
    while (burst(stages, dispatcher)) {
      stages.reportClosest();
      dispatcher.flush();
      if (tenant.isContended() && System.nanoTime() - sliceEnd > 0) {
        return false;
      }
    }
    stages.reportClosest();
    dispatcher.endTurn();
    return true;
  }

  /** Takes a bounded number of steps. True if there is more to do right away. */
  private boolean burst(Stages<S, A> stages, Dispatcher<S, A> dispatcher) {
    stages.checkTime(budget);
    if (!budget.isStopped() && stages.isTimeToPostProcess(budget)) {
      stop(StopReason.DEADLINE);
    }
    long lastInPlace = counters.evaluationsInPlace() + IN_PLACE_PER_BURST;
    for (int step = 0; step < STEPS_PER_BURST; step++) {
      applyResults(stages, dispatcher);
      if (!mayStep(stages, dispatcher) || !step(stages, dispatcher)) {
        return false;
      }
      if (counters.evaluationsInPlace() > lastInPlace) {
        break;
      }
    }
    return true;
  }

  /** Also while the search is paused, so that what was under way serves the next run. */
  private void applyResults(Stages<S, A> stages, Dispatcher<S, A> dispatcher) {
    while (underWay > 0 && !hasEnded) {
      Evaluation<S, A> done = dispatcher.poll();
      if (done == null) {
        break;
      }
      underWay--;
      stages.apply(done);
      stages.reportClosest();
    }
    counters.setStates(stages.states());
  }

  private boolean mayStep(Stages<S, A> stages, Dispatcher<S, A> dispatcher) {
    if (budget.isStopped() || hasEnded) {
      return false;
    }
    if (stages.isGoodEnough(budget)) {
      return conclude(StopReason.BOUND);
    }
    if (!budget.allowsStep(counters.expansions())) {
      return stop(StopReason.EXPANSION_LIMIT);
    }
    long states = counters.states();
    if (budget.heap.isDue(states) && budget.heap.isFull(states, stages.estimatedBytes())) {
      reporter.warn(HEAP_IS_FULL);
      return stopOnceIdle(StopReason.STATE_LIMIT);
    }
    // Estimates bring new states without any evaluation.
    if (budget.limitPassedBy(0, states) != null) {
      return stopOnceIdle(StopReason.STATE_LIMIT);
    }
    return underWay < evaluationsAtOnce && dispatcher.hasRoom(underWay);
  }

  /** False if nothing more can be done until a result comes or the search resumes. */
  private boolean step(Stages<S, A> stages, Dispatcher<S, A> dispatcher) {
    if (withheld == null) {
      int edge = stages.next(budget);
      if (edge == Strategy.AGAIN) {
        return true;
      }
      counters.setStates(stages.states());
      if (edge == Strategy.DONE) {
        return conclude(StopReason.FINISHED);
      }
      if (edge == Strategy.WAIT) {
        if (underWay == 0) {
          throw new PluginException("the planner waits, but no evaluation is under way");
        }
        return stages.isGoodEnough(budget);
      }
      withheld = new Evaluation<>(stages.request(edge));
    }
    if (dispatcher.wouldEvaluate(withheld)) {
      StopReason limit = limitPassedBy(withheld);
      if (limit != null) {
        return stopOnceIdle(limit);
      }
      if (withheld.request().isSpeculative()) {
        counters.addUnused(1);
      }
    }
    dispatcher.submit(withheld);
    underWay++;
    withheld = null;
    return true;
  }

  /** Each of a planner's edges that is under way may bring a new state. */
  private @Nullable StopReason limitPassedBy(Evaluation<S, A> evaluation) {
    boolean isInGraph = evaluation.request().origin() != null;
    return budget.limitPassedBy(
        counters.evaluations() + 1, isInGraph ? counters.states() + underWay + 1 : 0);
  }

  /** What is under way is paid for, and may yet improve the path. Gives false. */
  private boolean stopOnceIdle(StopReason reason) {
    return underWay == 0 && stop(reason);
  }

  /** A shared cache is to get what is under way, which the end would interrupt. Gives false. */
  private boolean conclude(StopReason reason) {
    return job.sharedEdges() == null ? stop(reason) : stopOnceIdle(reason);
  }

  /** Gives false, as no step follows. */
  private boolean stop(StopReason reason) {
    requireNonNull(stages).reportClosest();
    budget.stop(reason);
    supervisor.stopped();
    return false;
  }

  /** The stages may be half changed, and after an OutOfMemoryError their room is needed. */
  private void abort(Throwable cause) {
    hasEnded = true;
    withheld = null;
    stages = null;
    boolean isExhaustion = false;
    try {
      isExhaustion = HeapGuard.isExhaustion(cause, counters.states());
    } catch (OutOfMemoryError stillFull) {
      isExhaustion = true;
    }
    if (isExhaustion) {
      supervisor.ranOutOfMemory(cause);
    } else {
      supervisor.failed(cause);
    }
  }

  private void tidyUp() {
    if (hasEnded && dispatcher != null) {
      stages = null;
      withheld = null;
      dispatcher.flush();
      while (dispatcher.poll() != null) {
        underWay--;
      }
      dispatcher.endTurn();
      dispatcher.close();
    }
    if (budget.isStopped() && underWay == 0 && (dispatcher == null || !dispatcher.needsClosing())) {
      supervisor.released(budget);
    }
  }
}
