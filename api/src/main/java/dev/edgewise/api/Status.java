package dev.edgewise.api;

/** What a search knows about its problem. */
public enum Status {
  /** A path, proved to be the cheapest. */
  OPTIMAL,
  /** A path, not proved to be the cheapest. */
  FEASIBLE,
  /** It is proved that there is no path. */
  NO_PATH,
  /** The search stopped before it found a path. */
  UNKNOWN
}
