package dev.edgewise.engine.internal.run;

import dev.edgewise.api.CostFunction;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The workers of one search, and the passing of its ownership among them.
 *
 * <p>There is no master thread. A worker that finishes an evaluation posts its lane and claims the
 * search. If it wins, it takes the owner's turn: it applies all results, loads free lanes, sends
 * all but the last to the pool, lets go, and runs that last lane itself. If it loses, the owner
 * will see its result, and it goes back to the pool. So no worker ever waits for another, and a
 * busy worker needs no wake-up to get its next edge.
 */
final class Crew<S, A> {
  private final WorkerPool pool;
  private final Supplier<Lane<S, A>> newLane;
  private final int threads;
  private final boolean isAsync;
  private final BooleanSupplier ended;
  private final BooleanSupplier turn;
  private final HandOver<Lane<S, A>> handOver;

  // The owner's alone.
  private final Deque<Lane<S, A>> free = new ArrayDeque<>();
  private final AsyncDesk<S, A> desk;
  private @Nullable Lane<S, A> kept;
  private int underWay;

  /**
   * Hires nobody yet.
   *
   * @param ended whether the search is over for good; asked by any worker
   * @param turn the owner's work; gives false if it broke off to let other searches run
   */
  Crew(WorkerPool pool, Job<S, A> job, BooleanSupplier ended, BooleanSupplier turn) {
    this.pool = pool;
    this.threads = job.threads();
    long delay = Leg.saturatedNanos(job.delay().orElse(Duration.ZERO));
    this.newLane = () -> new Lane<>(job.problem(), delay);
    this.isAsync = job.problem().asyncActions().isPresent();
    this.desk = new AsyncDesk<>(job);
    this.ended = ended;
    this.turn = turn;
    this.handOver = new HandOver<>(threads);
  }

  /** From any thread: makes sure that a worker takes another turn. */
  void wake() {
    if (handOver.claim()) {
      queueTurn();
    }
  }

  /** From any thread: interrupts whoever is working for this search. */
  void interrupt() {
    pool.interrupt(this);
  }

  /** The evaluations handed over and not yet collected. */
  int underWay() {
    return underWay;
  }

  boolean hasFreeLane() {
    return underWay < threads && (isAsync || !pool.hasItsShare(underWay));
  }

  /** Whether other searches are waiting for a worker. */
  boolean isContended() {
    return pool.isContended();
  }

  /** A lane for the owner to evaluate on in place. */
  Lane<S, A> freeLane() {
    if (free.isEmpty()) {
      free.push(newLane.get());
    }
    return free.getFirst();
  }

  /** Has an edge evaluated outside the turn: by the owner itself, unless another edge follows. */
  void dispatch(int edge, S state, A action, CostFunction<S, A> costs) {
    passOnKeptLane();
    freeLane().load(edge, state, action, costs);
    kept = free.pop();
    underWay++;
  }

  /** Has an edge evaluated asynchronously. Its lane needs a worker only once the answer is in. */
  void outsource(int edge, S state, A action, CostFunction<S, A> costs, AsyncCall.Address address) {
    desk.open();
    freeLane().load(edge, state, action, costs);
    Lane<S, A> lane = free.pop();
    underWay++;
    desk.call(lane, state, action, address, () -> queueLane(lane));
  }

  /** Gives the pool the lane that the owner meant to run, because its turn goes on. */
  void passOnKeptLane() {
    if (kept != null) {
      queueLane(kept);
      kept = null;
    }
  }

  /** The next lane that has come back, or null. Read it before loading another. */
  @Nullable Lane<S, A> collect() {
    Lane<S, A> lane = handOver.poll();
    if (lane != null) {
      free.push(lane);
      underWay--;
    }
    return lane;
  }

  boolean holdsCloseables() {
    return desk.needsClosing() || free.stream().anyMatch(Lane::needsClosing);
  }

  /** Closes the evaluators of the free lanes, in tasks that no cancel interrupts. */
  void closeFreeLanes() {
    desk.close(pool);
    for (Lane<S, A> lane = free.poll(); lane != null; lane = free.poll()) {
      if (lane.needsClosing()) {
        pool.execute(lane, lane::close);
      }
    }
  }

  private void queueTurn() {
    pool.execute(this, () -> work(own()));
  }

  private void queueLane(Lane<S, A> lane) {
    pool.execute(this, () -> work(lane));
  }

  private void work(@Nullable Lane<S, A> first) {
    for (Lane<S, A> lane = first; lane != null; lane = handOver.post(lane) ? own() : null) {
      if (!ended.getAsBoolean()) {
        lane.run();
      }
    }
  }

  /** Takes turns until ownership can be let go, and gives the lane to run next, if any. */
  private @Nullable Lane<S, A> own() {
    while (turn.getAsBoolean()) {
      if (pool.isContended()) {
        passOnKeptLane();
      }
      Lane<S, A> mine = kept;
      kept = null;
      if (handOver.release()) {
        return mine;
      }
      kept = mine;
    }
    // Ownership goes to the back of the pool's queue, to whichever worker gets there.
    passOnKeptLane();
    queueTurn();
    return null;
  }
}
