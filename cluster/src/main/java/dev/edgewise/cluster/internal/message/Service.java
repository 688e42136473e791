package dev.edgewise.cluster.internal.message;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.apache.ignite.Ignite;
import org.jspecify.annotations.Nullable;

/** What a worker does for clients. No method throws: a client could not read every exception. */
public interface Service {
  /** Makes a node's service known to the jobs that arrive there. */
  static void offer(Ignite node, Service service) {
    slotOf(node).complete(service);
  }

  /** A job may arrive between the node's joining and the offer. */
  static Service at(@Nullable Ignite node) {
    return slotOf(requireNonNull(node)).join();
  }

  private static CompletableFuture<Service> slotOf(Ignite node) {
    return node.cluster()
        .<String, CompletableFuture<Service>>nodeLocalMap()
        .computeIfAbsent("edgewise.service", any -> new CompletableFuture<>());
  }

  /** Refuses plug-ins that differ from its own, or tells which of the files it lacks. */
  Reply check(List<PluginStamp> plugins, List<String> hashes);

  Reply store(String hash, byte[] content);

  /** Builds a problem, and keeps it until it is freed or its client is gone. */
  Reply load(UUID problem, UUID client, Recipe recipe);

  Reply free(UUID problem);

  Answer evaluate(Question question);
}
