package dev.edgewise.cluster.internal.client;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import dev.edgewise.api.EdgeRequest;
import dev.edgewise.api.Outcome;
import dev.edgewise.api.PluginException;
import dev.edgewise.cluster.internal.message.Answer;
import dev.edgewise.cluster.internal.message.Question;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.ignite.cluster.ClusterNode;
import org.jspecify.annotations.Nullable;

/** One edge, until it has its outcome, however many attempts that takes. Thread-safe. */
final class Delivery<S, A> {
  private static final int MAX_AT_ONCE = 3;

  /** An edge that crashes each process that it meets must not take the whole cluster. */
  private static final int MAX_WORKERS_LOST = 5;

  private static final int MAX_MISHAPS = 50;

  /** Completes once, so a second answer changes nothing. */
  final CompletableFuture<Outcome<S>> outcome = new CompletableFuture<>();

  private final Dispatcher<S, A> dispatcher;
  private final EdgeRequest<S, A> edge;
  private final boolean isFinishedThere;
  private final List<Attempt> underWay = new CopyOnWriteArrayList<>();
  private final Set<Member> lost = ConcurrentHashMap.newKeySet();
  private final AtomicInteger mishaps = new AtomicInteger();

  Delivery(Dispatcher<S, A> dispatcher, EdgeRequest<S, A> edge, boolean isFinishedThere) {
    this.dispatcher = dispatcher;
    this.edge = edge;
    this.isFinishedThere = isFinishedThere;
  }

  /** Makes an attempt if there is none, or all are overdue, and some worker can take it. */
  synchronized void sendIfDue() {
    long patience = dispatcher.patience();
    int hanging = 0;
    for (Attempt attempt : underWay) {
      if (attempt.worker().isDead()) {
        noteLoss(attempt.worker());
      } else if (attempt.age() < patience || ++hanging == MAX_AT_ONCE) {
        return;
      }
    }
    if (!outcome.isDone()) {
      dispatcher
          .take(member -> underWay.isEmpty() || (!member.isSilentFor(patience) && !hasIt(member)))
          .map(member -> new Attempt(member, this::insteadOf))
          .ifPresent(
              attempt -> {
                underWay.add(attempt);
                dispatcher.link.soon(() -> send(attempt));
              });
    }
  }

  private boolean hasIt(Member member) {
    return underWay.stream().anyMatch(attempt -> attempt.worker().equals(member));
  }

  /** For Ignite's failover. */
  private Optional<Member> insteadOf(Member gone, List<ClusterNode> left) {
    noteLoss(gone);
    return outcome.isDone()
        ? Optional.empty()
        : dispatcher.take(member -> left.contains(member.node) && !hasIt(member));
  }

  private void noteLoss(Member worker) {
    if (lost.add(worker) && lost.size() >= MAX_WORKERS_LOST) {
      outcome.completeExceptionally(
          new PluginException(
              lost.size() + " workers were lost while they had it, last " + worker));
    }
  }

  private void send(Attempt attempt) {
    Question question;
    try {
      question =
          new Question(
              dispatcher.lease.id,
              dispatcher.codec.toText(edge.state()),
              edge,
              isFinishedThere,
              attempt);
    } catch (RuntimeException | Error e) {
      attempt.release(/* answered= */ false);
      outcome.completeExceptionally(e);
      return;
    }
    dispatcher.began(attempt);
    var unused =
        attempt
            .start(dispatcher.link, question)
            .whenComplete((answer, failure) -> finish(attempt, answer, failure));
  }

  private void finish(Attempt attempt, @Nullable Answer answer, @Nullable Throwable failure) {
    try {
      if (answer != null) {
        accept(attempt, answer);
      } else if (!Attempt.isLoss(requireNonNull(failure))
          && mishaps.incrementAndGet() == MAX_MISHAPS) {
        throw new PluginException(
            attempt.worker() + " cannot be reached: " + Throwables.getRootCause(failure), failure);
      } else {
        attempt.worker().knock(dispatcher.link::inBackground);
      }
    } catch (RuntimeException | Error e) {
      outcome.completeExceptionally(e);
    } finally {
      // If there is no outcome yet, the next round tries again.
      underWay.remove(attempt);
      dispatcher.ended(attempt);
    }
  }

  private void accept(Attempt attempt, Answer answer) {
    if (answer.kind != Answer.Kind.UNPREPARED && !outcome.isDone()) {
      dispatcher.answeredAfter(attempt.age());
    }
    switch (answer.kind) {
      case REACHED ->
          outcome.complete(Outcome.reached(dispatcher.codec.fromText(answer.text), answer.cost));
      case BLOCKED -> outcome.complete(Outcome.blocked());
      case FAILED -> throw new PluginException("on " + attempt.worker() + ": " + answer.text);
      case UNPREPARED -> dispatcher.lease.renew(attempt.worker());
    }
  }
}
