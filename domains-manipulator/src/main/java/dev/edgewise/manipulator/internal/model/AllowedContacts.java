package dev.edgewise.manipulator.internal.model;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * An allowed collision matrix, of an SRDF or a scene. True means that bodies may touch.
 *
 * @param pairs by the two names
 * @param defaults by one name, for the pairs that have no entry
 */
public record AllowedContacts(Map<Set<String>, Boolean> pairs, Map<String, Boolean> defaults) {
  public static final AllowedContacts NONE = new AllowedContacts(Map.of(), Map.of());

  /** Empty if it does not speak of them. As in MoveIt, two defaults must both allow the contact. */
  Optional<Boolean> allows(String a, String b) {
    Boolean entry = a.equals(b) ? null : pairs.get(Set.of(a, b));
    if (entry != null || !(defaults.containsKey(a) || defaults.containsKey(b))) {
      return Optional.ofNullable(entry);
    }
    return Optional.of(defaults.getOrDefault(a, true) && defaults.getOrDefault(b, true));
  }

  /** Without all that it says of some names. */
  public AllowedContacts without(Set<String> names) {
    Map<Set<String>, Boolean> fewerPairs = new HashMap<>(pairs);
    Map<String, Boolean> fewerDefaults = new HashMap<>(defaults);
    fewerPairs.keySet().removeIf(pair -> pair.stream().anyMatch(names::contains));
    fewerDefaults.keySet().removeAll(names);
    return new AllowedContacts(fewerPairs, fewerDefaults);
  }
}
