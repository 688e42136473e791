package dev.edgewise.cluster.internal.client;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import dev.edgewise.cluster.internal.message.Answer;
import dev.edgewise.cluster.internal.message.Question;
import dev.edgewise.cluster.internal.node.JobFailover;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.apache.ignite.IgniteClientDisconnectedException;
import org.apache.ignite.IgniteException;
import org.apache.ignite.cluster.ClusterNode;
import org.apache.ignite.cluster.ClusterTopologyException;
import org.apache.ignite.compute.ComputeExecutionRejectedException;
import org.apache.ignite.compute.ComputeJobResult;
import org.apache.ignite.compute.ComputeJobResultPolicy;
import org.apache.ignite.compute.ComputeTask;
import org.apache.ignite.lang.IgniteFuture;
import org.jspecify.annotations.Nullable;

/**
 * An Ignite task of one job: an edge on a worker, and on the next if Ignite sees that one leave.
 */
final class Attempt implements ComputeTask<Question, Answer>, JobFailover.Routed {
  private static final long serialVersionUID = 1;

  private final transient BiFunction<Member, List<ClusterNode>, Optional<Member>> replacement;
  private final transient CompletableFuture<IgniteFuture<Answer>> running =
      new CompletableFuture<>();
  private transient Member worker;
  private long since = System.nanoTime();
  private boolean isCharged = true;

  /**
   * Takes over the charge on a worker.
   *
   * @param replacement for a lost worker, from those left; it is charged too
   */
  Attempt(Member worker, BiFunction<Member, List<ClusterNode>, Optional<Member>> replacement) {
    this.worker = worker;
    this.replacement = replacement;
  }

  /** Whether a failure is that of a worker or a connection, and no fault of the job. */
  static boolean isLoss(Throwable failure) {
    return Throwables.getCausalChain(failure).stream()
        .anyMatch(
            cause ->
                cause instanceof ClusterTopologyException
                    || cause instanceof IgniteClientDisconnectedException
                    || cause instanceof ComputeExecutionRejectedException);
  }

  synchronized Member worker() {
    return worker;
  }

  /** On its present worker. */
  synchronized long age() {
    return System.nanoTime() - since;
  }

  CompletableFuture<Answer> start(Link link, Question question) {
    CompletableFuture<Answer> answer = new CompletableFuture<>();
    try {
      IgniteFuture<Answer> future = link.execute(this, question);
      running.complete(future);
      future.listen(done -> settle(answer, done::get));
    } catch (RuntimeException e) {
      release(/* answered= */ false);
      answer.completeExceptionally(e);
    }
    return answer;
  }

  /** Interrupts the evaluation, now or as soon as it is sent. */
  void cancel() {
    var unused = running.thenAccept(IgniteFuture::cancel);
  }

  synchronized void release(boolean answered) {
    if (isCharged) {
      isCharged = false;
      worker.gaveBack(answered);
    }
  }

  @Override
  public Map<Question, ClusterNode> map(List<ClusterNode> workers, Question question) {
    return Map.of(question, worker().node);
  }

  @Override
  public ComputeJobResultPolicy result(ComputeJobResult result, List<ComputeJobResult> earlier) {
    IgniteException failure = result.getException();
    release(failure == null && !result.isCancelled());
    if (failure != null && !isLoss(failure)) {
      throw failure;
    }
    // A worker that is stopping cancels its jobs, and what they then answer is not the edge's
    // fault.
    return failure != null || result.isCancelled()
        ? ComputeJobResultPolicy.FAILOVER
        : ComputeJobResultPolicy.REDUCE;
  }

  @Override
  public Answer reduce(List<ComputeJobResult> results) {
    return results.get(0).getData();
  }

  @Override
  public @Nullable ClusterNode next(List<ClusterNode> workers) {
    Optional<Member> next = replacement.apply(worker(), workers);
    next.ifPresent(this::moveTo);
    return next.map(member -> member.node).orElse(null);
  }

  private synchronized void moveTo(Member next) {
    worker = next;
    since = System.nanoTime();
    isCharged = true;
  }

  private void settle(CompletableFuture<Answer> answer, Supplier<Answer> done) {
    release(/* answered= */ false);
    try {
      answer.complete(requireNonNull(done.get()));
    } catch (RuntimeException e) {
      answer.completeExceptionally(e);
    }
  }
}
