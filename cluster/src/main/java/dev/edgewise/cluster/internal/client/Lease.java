package dev.edgewise.cluster.internal.client;

import com.google.common.base.Throwables;
import dev.edgewise.api.InvalidInputException;
import dev.edgewise.api.PluginException;
import dev.edgewise.cluster.internal.message.Reply;
import dev.edgewise.cluster.internal.message.Request;
import dev.edgewise.cluster.internal.node.NodeSettings;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.ignite.IgniteException;

/** The stay of one search's problem on the workers. Thread-safe. */
final class Lease {
  /** Once one worker is ready, the search does not wait longer than this for the others. */
  private static final Duration STRAGGLERS = Duration.ofSeconds(10);

  private static final int MAX_MISHAPS = 20;

  final UUID id = UUID.randomUUID();
  private final Parcel parcel;
  private final Link link;

  /** Each ends with a refusal, or with none if the worker is ready. */
  private final Map<Member, CompletableFuture<Optional<String>>> enrolments =
      new ConcurrentHashMap<>();

  private final Map<Member, Integer> mishaps = new ConcurrentHashMap<>();
  private final Set<Member> ready = ConcurrentHashMap.newKeySet();
  private volatile Runnable onReady = () -> {};
  private volatile boolean searching;
  private volatile boolean ended;

  Lease(Parcel parcel, Link link) {
    this.parcel = parcel;
    this.link = link;
  }

  /** The workers that have the problem. */
  Set<Member> ready() {
    return ready;
  }

  /** Returns when all have answered, or none can. Throws if one refuses. */
  void awaitWorkers() {
    long start = System.nanoTime();
    keepUp();
    while (!Thread.currentThread().isInterrupted()
        && !link.isClosed()
        && link.roster().outage().isEmpty()) {
      CompletableFuture<Void> all =
          CompletableFuture.allOf(enrolments.values().toArray(CompletableFuture<?>[]::new));
      boolean isComplete = all.isDone();
      refusal()
          .ifPresent(
              why -> {
                throw new PluginException(why);
              });
      if (!ready.isEmpty() && (isComplete || System.nanoTime() - start > STRAGGLERS.toNanos())) {
        return;
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(2));
    }
  }

  /** From now on a refusal only keeps that worker out. */
  void beginSearch(Runnable onReady) {
    this.onReady = onReady;
    searching = true;
    keepUp();
  }

  /** Sends the problem to new workers, and forgets those that are gone. */
  void keepUp() {
    List<Member> members = link.roster().members();
    enrolments.keySet().retainAll(members);
    for (Member member : List.copyOf(ready)) {
      if ((!members.contains(member) || member.isDead())
          && ready.remove(member)
          && searching
          && !ended) {
        warn(member + " was lost");
      }
    }
    for (Member member : members) {
      CompletableFuture<Optional<String>> enrolment = new CompletableFuture<>();
      if (member.isDead()) {
        enrolments.remove(member);
      } else if (!ended && enrolments.putIfAbsent(member, enrolment) == null) {
        link.inBackground(() -> enrol(member, enrolment));
      }
    }
  }

  /** The worker has lost the problem, and gets it again. */
  void renew(Member member) {
    if (ready.remove(member)) {
      enrolments.remove(member);
    }
  }

  /** Why none of the workers takes the problem, if that is so. */
  Optional<String> generalRefusal() {
    return ready.isEmpty() && enrolments.values().stream().allMatch(CompletableFuture::isDone)
        ? refusal()
        : Optional.empty();
  }

  void end() {
    ended = true;
    ready.forEach(member -> link.inBackground(() -> free(member)));
  }

  private Optional<String> refusal() {
    return enrolments.values().stream()
        .flatMap(enrolment -> enrolment.getNow(Optional.empty()).stream())
        .findFirst();
  }

  private void enrol(Member member, CompletableFuture<Optional<String>> enrolment) {
    Optional<String> refusal;
    member.took();
    try {
      refusal = send(member);
    } catch (InvalidInputException e) {
      refusal = Optional.of("cannot be sent a file: " + e.getMessage());
    } catch (RuntimeException e) {
      // Usually it has left. The next round tries again, if it has not.
      member.knock(link::inBackground);
      if (mishaps.merge(member, 1, Integer::sum) < MAX_MISHAPS || Attempt.isLoss(e)) {
        enrolments.remove(member, enrolment);
        return;
      }
      refusal = Optional.of("cannot be reached: " + Throwables.getRootCause(e));
    } finally {
      member.gaveBack(/* answered= */ false);
    }
    if (refusal.isEmpty()) {
      ready.add(member);
      onReady.run();
    }
    enrolment.complete(refusal.map(why -> member + " " + why));
    if (ended) {
      free(member);
    } else if (searching && !ready.isEmpty()) {
      refusal.ifPresent(why -> warn(member + " " + why + "; the search goes on without it"));
    }
  }

  private Optional<String> send(Member member) {
    if (!NodeSettings.MESSAGES_VERSION.equals(member.node.attribute(NodeSettings.MESSAGES))) {
      return Optional.of("runs a version of Edgewise that cannot work with this one");
    }
    Reply reply = link.ask(member, new Request.Check(parcel.plugins(), parcel.files().keySet()));
    for (String hash : reply.missing()) {
      if (reply.refusal == null && parcel.files().containsKey(hash)) {
        reply =
            link.ask(member, new Request.Store(hash, Parcel.contentOf(parcel.files().get(hash))));
      }
    }
    if (reply.refusal == null) {
      reply = link.ask(member, new Request.Load(id, link.ownId(), parcel.recipe()));
    }
    return Optional.ofNullable(reply.refusal);
  }

  private void free(Member member) {
    try {
      link.ask(member, new Request.Free(id));
    } catch (IgniteException | IllegalStateException lost) {
      // A worker also frees what belongs to a client that it no longer sees.
    }
  }

  private static void warn(String message) {
    System.getLogger("dev.edgewise.cluster").log(System.Logger.Level.WARNING, message);
  }
}
