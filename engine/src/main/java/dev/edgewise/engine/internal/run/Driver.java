package dev.edgewise.engine.internal.run;

import dev.edgewise.api.CostFunction;
import dev.edgewise.api.Outcome;
import dev.edgewise.api.PluginException;
import dev.edgewise.api.StopReason;
import dev.edgewise.spi.planner.Strategy;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Feeds a strategy: brings it results, and gets the edges that it asks for evaluated, within the
 * limits. Used by the search's owner alone.
 */
final class Driver<S, A> implements Course.Services<S, A> {
  /** A burst ends at either of these, and then the other searches and the results get a look. */
  private static final int STEPS_PER_BURST = 64;

  private static final int IN_PLACE_PER_BURST = 100;

  /** Edges that one step may evaluate in place. */
  private static final int MAX_BATCH = 64;

  /**
   * One in this many edges that are declared cheap is timed. A prime, so it is not always the same
   * action.
   */
  private static final int SAMPLE_EVERY = 101;

  private static final int NONE = -1;

  /** Why a burst of steps ended. */
  enum Pause {
    /** There is more to do right away. */
    BREATHER(null),
    /** Nothing can be done until a result comes or the search resumes. */
    IDLE(null),
    FINISHED(StopReason.FINISHED),
    BOUND(StopReason.BOUND),
    STATE_LIMIT(StopReason.STATE_LIMIT),
    EVALUATION_LIMIT(StopReason.EVALUATION_LIMIT),
    EXPANSION_LIMIT(StopReason.EXPANSION_LIMIT);

    final @Nullable StopReason stop;

    Pause(@Nullable StopReason stop) {
      this.stop = stop;
    }
  }

  private final Course<S, A> course;
  private final CostFunction<S, A> callersCosts;
  private final CostFunction<S, A> costs;
  private final Scoreboard<S, A> board;
  private final Crew<S, A> crew;
  private final Meter meter;

  private final boolean isAsync;
  private final boolean mayEvaluateInPlace;
  private final boolean defersFailures;

  /** An edge that the strategy asked for and a limit held back. */
  private int withheld = NONE;

  private boolean finished;
  private int inPlace;
  private int untimed;
  private boolean declaresCheap;

  Driver(Job<S, A> job, Scoreboard<S, A> board, Notifier<S, A> notifier, Crew<S, A> crew) {
    this.board = board;
    this.crew = crew;
    this.meter = board.meter();
    this.isAsync = job.problem().asyncActions().isPresent();
    this.mayEvaluateInPlace = job.delay().isEmpty() && !isAsync;
    this.defersFailures = job.planner().isSpeculative();
    this.callersCosts = job.problem().cost();
    this.course = new Course<>(job, board, notifier, this);
    this.costs = course.searched().cost();
    meter.setStates(course.graph().stateCount());
  }

  /** Applies a result that a worker brought. */
  void accept(Lane<S, A> lane) {
    if (!finished) {
      meter.time(lane.nanos());
      try {
        course.graph().record(lane.edge(), lane.outcome());
      } catch (PluginException e) {
        defer(lane.edge(), e);
      }
      tell(lane.edge());
    }
  }

  /** Takes a bounded number of steps. */
  Pause burst(Leg<S, A> leg) {
    course.checkTime(leg);

    inPlace = 0;
    for (int step = 0; step < STEPS_PER_BURST && inPlace < IN_PLACE_PER_BURST; step++) {
      if (finished) {
        return Pause.FINISHED;
      }
      if (course.isGoodEnough(leg)) {
        return Pause.BOUND;
      }
      if (meter.expansions() >= leg.maxExpansions) {
        return Pause.EXPANSION_LIMIT;
      }
      if (!crew.hasFreeLane() || !board.isRunning(leg)) {
        return Pause.IDLE;
      }
      // Estimates bring new states without any evaluation.
      if (course.graph().stateCount() > leg.maxStates || (step == 0 && isHeapFull(leg))) {
        return crew.underWay() == 0 ? Pause.STATE_LIMIT : Pause.IDLE;
      }
      int edge = withheld == NONE ? ask(leg) : withheld;
      if (edge == Strategy.WAIT) {
        requireUnderWay();
        return course.isGoodEnough(leg) ? Pause.BOUND : Pause.IDLE;
      }
      if (edge >= 0) {
        Pause limit = limitReached(leg);
        if (limit != null) {
          // What is under way is paid for, and may yet improve the path.
          withheld = edge;
          return crew.underWay() == 0 ? limit : Pause.IDLE;
        }
        withheld = NONE;
        evaluate(edge);
      }
    }

    return Pause.BREATHER;
  }

  private int ask(Leg<S, A> leg) {
    int edge = course.next(leg);
    if (edge >= 0) {
      course.graph().markPending(edge);
    }
    finished = edge == Strategy.DONE;
    return edge;
  }

  private void requireUnderWay() {
    if (crew.underWay() == 0) {
      throw new PluginException("the planner waits, but no evaluation is under way");
    }
  }

  private @Nullable Pause limitReached(Leg<S, A> leg) {
    if (meter.evaluations() >= leg.maxEvaluations) {
      return Pause.EVALUATION_LIMIT;
    }
    // Each evaluation under way may bring a new state.
    boolean full =
        course.graph().stateCount() + (long) crew.underWay() >= leg.maxStates || isHeapFull(leg);
    return full ? Pause.STATE_LIMIT : null;
  }

  private boolean isHeapFull(Leg<S, A> leg) {
    return leg.heapIsFull.test(course.graph().estimatedBytes());
  }

  private void evaluate(int edge) {
    S state = course.graph().state(course.graph().source(edge));
    A action = course.graph().action(edge);
    meter.countEvaluation();
    if (isForInPlace(edge)) {
      evaluateAndRecord(edge, crew.freeLane(), state, action, null);
      tell(edge);
    } else if (isAsync) {
      meter.countHandOver();
      crew.outsource(edge, state, action, costs, course.addressOf(edge));
    } else {
      meter.countHandOver();
      crew.dispatch(edge, state, action, costs);
    }
  }

  @Override
  public boolean hasEvaluationsUnderWay() {
    return crew.underWay() > 0;
  }

  /** Beyond the limit on evaluations an edge counts as blocked, so the path stays as it is. */
  @Override
  public Outcome<S> evaluateForSmoothing(S state, A action) {
    Leg<S, A> leg = board.get().leg();
    if (meter.evaluations() >= leg.maxEvaluations || !board.isRunning(leg)) {
      return Outcome.blocked();
    }
    meter.countEvaluation();
    return timed(crew.freeLane(), state, action, callersCosts);
  }

  @Override
  public void evaluateCheapEdges(int source) {
    int first = course.graph().firstEdge(source);
    List<A> actions = course.graph().actions(source);
    int count = actions.size();
    Leg<S, A> leg = board.get().leg();
    // Near a limit the edges go one by one, each with its own check.
    if (!mayEvaluateInPlace
        || count > MAX_BATCH
        || meter.evaluations() + count > leg.maxEvaluations
        || course.graph().stateCount() + (long) crew.underWay() + count > leg.maxStates
        || isHeapFull(leg)) {
      return;
    }
    S state = course.graph().state(source);
    Lane<S, A> lane = crew.freeLane();

    Batch<S> batch = course.graph().isLarge() ? new Batch<>(count) : null;
    for (int index = 0; index < count && board.isRunning(leg); index++) {
      int edge = first + index;
      if (course.graph().isUnknown(edge)) {
        if (!isForInPlace(edge)) {
          break;
        }
        meter.countEvaluation();
        evaluateAndRecord(edge, lane, state, actions.get(index), batch);
      }
    }
    if (batch != null) {
      record(batch);
    }
    meter.setStates(course.graph().stateCount());
  }

  private void record(Batch<S> batch) {
    course.graph().expect(batch.targets());
    for (int index = 0; index < batch.size(); index++) {
      try {
        course.graph().record(batch.edge(index), batch.outcome(index));
      } catch (PluginException e) {
        defer(batch.edge(index), e);
      }
    }
  }

  /** A domain that declares some edges cheap is believed about the others too. */
  private boolean isForInPlace(int edge) {
    boolean declared = mayEvaluateInPlace && course.graph().isCheap(edge);
    declaresCheap |= declared;
    return declared || (mayEvaluateInPlace && !declaresCheap && meter.evaluationsAreCheap());
  }

  /** An edge that only seemed cheap is always timed, so that one slow edge ends the guess. */
  private Outcome<S> evaluateInPlace(Lane<S, A> lane, S state, A action) {
    inPlace++;
    if (declaresCheap && untimed-- > 0) {
      return lane.evaluate(state, action, costs);
    }
    untimed = SAMPLE_EVERY - 1;
    return timed(lane, state, action, costs);
  }

  private Outcome<S> timed(Lane<S, A> lane, S state, A action, CostFunction<S, A> pricing) {
    lane.open();
    long start = System.nanoTime();
    Outcome<S> outcome = lane.evaluate(state, action, pricing);
    meter.time(System.nanoTime() - start);
    return outcome;
  }

  /** Records it at once, or in the batch if there is one. */
  private void evaluateAndRecord(
      int edge, Lane<S, A> lane, S state, A action, @Nullable Batch<S> batch) {
    try {
      Outcome<S> outcome = evaluateInPlace(lane, state, action);
      if (batch == null) {
        course.graph().record(edge, outcome);
      } else {
        batch.add(edge, outcome);
      }
    } catch (PluginException e) {
      defer(edge, e);
    }
  }

  private void defer(int edge, PluginException failure) {
    if (!defersFailures || failure.getCause() instanceof OutOfMemoryError) {
      throw failure;
    }
    course.graph().recordFailure(edge, failure);
  }

  private void tell(int edge) {
    meter.setStates(course.graph().stateCount());
    course.evaluated(edge);
  }
}
