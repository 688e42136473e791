package dev.edgewise.engine.internal.graph;

/** Hears what the tests of a problem's heuristics and estimates mean for the search's proofs. */
@FunctionalInterface
public interface AuditListener {

  /** One was caught wrong, so nothing that the search has proved or will prove counts. */
  void distrust(String warning);

  /**
   * One is off by no more than rounding in a {@code float}. Every lower bound on this graph, past
   * or future, still holds once it is divided by {@code factor}. The highest factor counts.
   */
  default void widen(double factor) {}
}
