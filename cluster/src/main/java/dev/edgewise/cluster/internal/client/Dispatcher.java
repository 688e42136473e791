package dev.edgewise.cluster.internal.client;

import dev.edgewise.api.AsyncEvaluator;
import dev.edgewise.api.CostFunction;
import dev.edgewise.api.EdgeRequest;
import dev.edgewise.api.Outcome;
import dev.edgewise.api.PluginException;
import dev.edgewise.engine.LoadedProblem;
import dev.edgewise.spi.StateCodec;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;

/**
 * One search's evaluator. Each edge goes to the worker with the most room. Ignite moves it if that
 * worker leaves. One that hangs does not leave, so an edge that takes far longer than the others is
 * also sent elsewhere, and the first answer counts. Thread-safe.
 */
final class Dispatcher<S, A> implements AsyncEvaluator<S, A>, AutoCloseable {
  private static final long FIRST_PATIENCE = TimeUnit.SECONDS.toNanos(30);
  private static final long LEAST_PATIENCE = TimeUnit.SECONDS.toNanos(1);
  private static final int PATIENCE_OVER_SLOWEST = 5;

  /** Each answer lets the slowest so far count a little less. */
  private static final double FORGETTING = 0.99;

  private static final long KNOCK_AFTER = TimeUnit.MILLISECONDS.toNanos(250);

  final Lease lease;
  final Link link;
  final StateCodec<S> codec;
  private final CostFunction<S, A> cost;
  private final Set<Delivery<S, A>> unanswered = ConcurrentHashMap.newKeySet();
  private final Set<Attempt> attempts = ConcurrentHashMap.newKeySet();
  private final AtomicBoolean begun = new AtomicBoolean();
  private final AtomicLong slowest = new AtomicLong();
  private volatile boolean closed;

  Dispatcher(LoadedProblem<S, A> local, Lease lease, Link link) {
    this.lease = lease;
    this.link = link;
    this.codec = local.domain().codec();
    this.cost = local.problem().cost();
  }

  /** The link looks after it meanwhile, and not again until it is used, which may be never. */
  void awaitWorkers() {
    link.watch(this);
    try {
      lease.awaitWorkers();
    } catch (PluginException refusal) {
      close();
      throw refusal;
    } finally {
      link.forget(this);
    }
  }

  @Override
  public CompletionStage<Outcome<S>> evaluate(EdgeRequest<S, A> edge) {
    if (!begun.getAndSet(true)) {
      link.watch(this);
      lease.beginSearch(this::sendWhatIsDue);
    }
    Delivery<S, A> delivery = new Delivery<>(this, edge, edge.takeOver(cost));
    unanswered.add(delivery);
    if (link.isClosed()) {
      failAll(Link.closedFailure());
    }
    delivery.sendIfDue();
    return delivery.outcome.whenComplete((outcome, failure) -> unanswered.remove(delivery));
  }

  /** Called several times a second. */
  void review() {
    link.roster().knockOnThoseSilentFor(Math.max(KNOCK_AFTER, 2 * slowest.get()));
    lease.keepUp();
    link.roster()
        .outage()
        .or(lease::generalRefusal)
        .ifPresent(why -> failAll(new PluginException(why)));
    sendWhatIsDue();
  }

  void failAll(PluginException failure) {
    unanswered.forEach(delivery -> delivery.outcome.completeExceptionally(failure));
  }

  /** Interrupts what is still under way, and frees the problem. */
  @Override
  public void close() {
    closed = true;
    link.forget(this);
    failAll(Link.closedFailure());
    link.inBackground(() -> attempts.forEach(Attempt::cancel));
    lease.end();
  }

  /** How long an edge may take before another worker gets it too. */
  long patience() {
    long slow = slowest.get();
    return slow == 0 ? FIRST_PATIENCE : Math.max(LEAST_PATIENCE, PATIENCE_OVER_SLOWEST * slow);
  }

  /**
   * The worker with the most room, which is charged with one edge; a silent one only if there is no
   * other.
   */
  synchronized Optional<Member> take(Predicate<Member> isEligible) {
    long patience = patience();
    Optional<Member> best =
        lease.ready().stream()
            .filter(member -> !member.isDead() && isEligible.test(member))
            .min(
                Comparator.comparing((Member member) -> member.isSilentFor(patience))
                    .thenComparingDouble(Member::load));
    best.ifPresent(Member::took);
    return best;
  }

  void began(Attempt attempt) {
    attempts.add(attempt);
    if (closed) {
      attempt.cancel();
    }
  }

  void ended(Attempt attempt) {
    attempts.remove(attempt);
  }

  void answeredAfter(long nanos) {
    slowest.updateAndGet(slow -> Math.max(nanos, (long) (FORGETTING * (double) slow)));
  }

  private void sendWhatIsDue() {
    unanswered.forEach(Delivery::sendIfDue);
  }
}
