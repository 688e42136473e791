package dev.edgewise.manipulator.internal.model;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A URDF's tree.
 *
 * @param root the link that is no joint's child
 * @param joints by name, each after the joint above it; a mimic's leader is no mimic
 * @param links each link's collision shapes, in its own frame
 * @param warnings what in the URDF and its meshes was ignored or guessed
 */
public record Robot(
    String root, Map<String, Joint> joints, Map<String, List<Part>> links, List<String> warnings) {

  /** The joint above a link; empty for the root. */
  public Optional<Joint> above(String link) {
    return joints.values().stream().filter(joint -> joint.child().equals(link)).findFirst();
  }

  /** The joints from the root down to a link. */
  public List<Joint> chainTo(String link) {
    Deque<Joint> chain = new ArrayDeque<>();
    for (Optional<Joint> up = above(link); up.isPresent(); up = above(up.get().parent())) {
      chain.push(up.get());
    }
    return List.copyOf(chain);
  }

  /** The chain with most degrees of freedom, cut where it branches into fingers. */
  public List<Joint> obviousChain() {
    List<List<Joint>> chains =
        links.keySet().stream()
            .map(
                link ->
                    chainTo(link).stream()
                        .filter(joint -> joint.kind() != Joint.Kind.FIXED)
                        .toList())
            .toList();
    List<Joint> longest = Collections.max(chains, Comparator.comparingInt(List::size));
    // The last branch off it is a hand if at least three joints come before.
    int shared =
        chains.stream()
            .filter(other -> !longest.containsAll(other))
            .mapToInt(other -> (int) other.stream().filter(longest::contains).count())
            .max()
            .orElse(0);
    return longest.stream()
        .limit(shared >= 3 ? shared : longest.size())
        .filter(Joint::isActive)
        .toList();
  }
}
