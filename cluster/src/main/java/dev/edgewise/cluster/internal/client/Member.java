package dev.edgewise.cluster.internal.client;

import com.google.common.net.HostAndPort;
import dev.edgewise.cluster.internal.node.Endpoint;
import dev.edgewise.cluster.internal.node.NodeSettings;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.apache.ignite.cluster.ClusterNode;

/** A worker, and how busy and how lively it looks from here. Thread-safe. */
public final class Member {
  private static final long KNOCK_EVERY_NANOS = TimeUnit.SECONDS.toNanos(1);

  final ClusterNode node;
  final List<InetSocketAddress> addresses;
  final int slots;
  private int busy;
  private long quietSince;
  private long knockedAt = System.nanoTime() - KNOCK_EVERY_NANOS;
  private volatile boolean isDead;

  Member(ClusterNode node, List<InetSocketAddress> addresses) {
    this.node = node;
    this.addresses = addresses;
    this.slots = node.attribute(NodeSettings.SLOTS);
  }

  UUID id() {
    return node.id();
  }

  /** How full it would be with one more edge. */
  synchronized double load() {
    return (busy + 1.0) / slots;
  }

  synchronized void took() {
    if (busy++ == 0) {
      quietSince = System.nanoTime();
    }
  }

  synchronized void gaveBack(boolean answered) {
    busy--;
    if (answered) {
      quietSince = System.nanoTime();
      isDead = false;
    }
  }

  /** Whether it has had edges for this long without answering any. */
  synchronized boolean isSilentFor(long nanos) {
    return busy > 0 && System.nanoTime() - quietSince > nanos;
  }

  /** Ignite takes seconds to be sure, but a closed port shows at once that a process is gone. */
  synchronized void knock(Executor background) {
    if (System.nanoTime() - knockedAt > KNOCK_EVERY_NANOS) {
      knockedAt = System.nanoTime();
      background.execute(() -> isDead = Endpoint.areClosed(addresses));
    }
  }

  boolean isDead() {
    return isDead;
  }

  @Override
  public String toString() {
    return "the worker at "
        + (addresses.isEmpty()
            ? id()
            : HostAndPort.fromParts(addresses.get(0).getHostString(), addresses.get(0).getPort()));
  }
}
