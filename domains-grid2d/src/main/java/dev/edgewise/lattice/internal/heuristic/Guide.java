package dev.edgewise.lattice.internal.heuristic;

/** A consistent lower bound on the cost between a cell and where a search is heading. */
@FunctionalInterface
interface Guide {
  /** For a cell on the map. */
  double at(int x, int y);

  /** Never more than {@link #at}, and quick. */
  default double atLeast(int x, int y) {
    return at(x, y);
  }
}
