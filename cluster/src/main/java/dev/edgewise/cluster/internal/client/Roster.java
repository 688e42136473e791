package dev.edgewise.cluster.internal.client;

import static java.util.stream.Collectors.joining;

import dev.edgewise.cluster.internal.node.GridNode;
import dev.edgewise.cluster.internal.node.NodeSettings;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executor;

/** The workers, as Ignite last listed them. Thread-safe. */
public final class Roster {
  /** Long enough to get past a frozen worker to the next, and to join again. */
  private static final Duration OUTAGE = NodeSettings.SILENCE.multipliedBy(4);

  private final GridNode node;
  private final Executor background;
  private volatile List<Member> members = List.of();

  /** The last that there were, and when. */
  private volatile List<Member> lastSeen = List.of();

  private volatile long lastSeenAt = System.nanoTime();

  Roster(GridNode node, Executor background) {
    this.node = node;
    this.background = background;
  }

  public List<Member> members() {
    return members;
  }

  public int slots() {
    return members.stream().mapToInt(member -> member.slots).sum();
  }

  /** By one thread at a time. */
  void refresh() {
    Map<UUID, Member> known = new HashMap<>();
    lastSeen.forEach(member -> known.put(member.id(), member));
    members =
        node.workers().stream()
            .map(
                worker ->
                    known.computeIfAbsent(
                        worker.id(), id -> new Member(worker, node.learnAddressesOf(worker))))
            .toList();
    if (!members.isEmpty()) {
      lastSeen = members;
      lastSeenAt = System.nanoTime();
    }
  }

  /** Checks that the workers which should have answered by now still exist. */
  void knockOnThoseSilentFor(long nanos) {
    lastSeen.stream()
        .filter(member -> members.isEmpty() || member.isSilentFor(nanos) || member.isDead())
        .forEach(member -> member.knock(background));
  }

  /** Why no worker can be expected to answer any more, if that is so. */
  Optional<String> outage() {
    List<Member> last = lastSeen;
    String names =
        last.stream().limit(3).map(Member::toString).collect(joining(" and "))
            + (last.size() > 3 ? " and others" : "");
    if (last.stream().allMatch(Member::isDead)) {
      return Optional.of("no worker is left: " + names + " stopped");
    }
    return System.nanoTime() - lastSeenAt > OUTAGE.toNanos()
        ? Optional.of("no worker is reachable: " + names + " fell silent")
        : Optional.empty();
  }
}
