package dev.edgewise.cluster.internal.client;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import dev.edgewise.api.PluginException;
import dev.edgewise.cluster.internal.message.Answer;
import dev.edgewise.cluster.internal.message.Question;
import dev.edgewise.cluster.internal.message.Reply;
import dev.edgewise.cluster.internal.message.Request;
import dev.edgewise.cluster.internal.node.Endpoint;
import dev.edgewise.cluster.internal.node.GridNode;
import dev.edgewise.cluster.internal.node.NodeSettings;
import dev.edgewise.engine.internal.graph.Blame;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLContext;
import org.apache.ignite.Ignite;
import org.apache.ignite.IgniteCompute;
import org.apache.ignite.compute.ComputeTask;
import org.apache.ignite.lang.IgniteFuture;

/** A client's node, its few threads, and the round in which it looks after its searches. */
public final class Link {
  private static final int ROUND_MILLIS = 100;

  /** Sending is quick, unless a connection has broken. */
  private static final int SENDERS = 3;

  private final GridNode node;
  private final IgniteCompute compute;
  private final Roster roster;
  private final Set<Dispatcher<?, ?>> dispatchers = ConcurrentHashMap.newKeySet();
  private final ExecutorService senders = Executors.newFixedThreadPool(SENDERS, daemons("sender"));
  private final ExecutorService couriers = Executors.newCachedThreadPool(daemons("courier"));
  private final ScheduledExecutorService rounds =
      Executors.newSingleThreadScheduledExecutor(daemons("rounds"));
  private volatile boolean closed;

  public Link(List<Endpoint> workers, Optional<SSLContext> tls) throws IOException {
    node = GridNode.client(workers, tls);
    compute = node.ignite().compute();
    roster = new Roster(node, this::inBackground);
    roster.refresh();
    var unused =
        rounds.scheduleWithFixedDelay(
            this::makeRound, ROUND_MILLIS, ROUND_MILLIS, TimeUnit.MILLISECONDS);
  }

  public Roster roster() {
    return roster;
  }

  public void close() {
    closed = true;
    rounds.shutdownNow();
    dispatchers.forEach(dispatcher -> dispatcher.failAll(closedFailure()));
    senders.shutdown();
    couriers.shutdown();
    node.close(Duration.ofSeconds(1));
  }

  boolean isClosed() {
    return closed;
  }

  static PluginException closedFailure() {
    return new PluginException("the connection to the cluster was closed");
  }

  void watch(Dispatcher<?, ?> dispatcher) {
    dispatchers.add(dispatcher);
  }

  void forget(Dispatcher<?, ?> dispatcher) {
    dispatchers.remove(dispatcher);
  }

  /** Another after each time that the workers dropped this client. */
  UUID ownId() {
    return node.ignite().cluster().localNode().id();
  }

  /** Waits for the reply; throws if the worker or the connection is lost. */
  Reply ask(Member worker, Request request) {
    Ignite ignite = node.ignite();
    return ignite
        .compute(ignite.cluster().forNodeId(worker.id()))
        .withExecutor(NodeSettings.CONTROL)
        .call(request);
  }

  IgniteFuture<Answer> execute(ComputeTask<Question, Answer> task, Question question) {
    return compute.executeAsync(task, question);
  }

  /** For sending edges, which is kept off the search's owner. */
  void soon(Runnable task) {
    submit(senders, task);
  }

  /** For anything that may wait long on one worker. */
  void inBackground(Runnable task) {
    submit(couriers, task);
  }

  /** An exception would end the rounds for good, and leave searches waiting. */
  private void makeRound() {
    try {
      roster.refresh();
      dispatchers.forEach(Dispatcher::review);
    } catch (RuntimeException e) {
      dispatchers.forEach(
          dispatcher -> dispatcher.failAll(Blame.failed("watching the cluster", e)));
    }
  }

  private static void submit(Executor executor, Runnable task) {
    try {
      executor.execute(task);
    } catch (RejectedExecutionException closing) {
      // Closing fails whatever was waiting for it.
    }
  }

  private static ThreadFactory daemons(String name) {
    return new ThreadFactoryBuilder()
        .setDaemon(true)
        .setNameFormat("edgewise-cluster-" + name + "-%d")
        .build();
  }
}
