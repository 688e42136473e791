package dev.edgewise.spi;

import dev.edgewise.api.Heuristic;

/** Announces a {@link Heuristic}, which users choose with {@code --heuristic}. */
public abstract non-sealed class HeuristicProvider extends DomainPartProvider {

  /** Names the domain served, the heuristic, and the class to build for each problem. */
  protected HeuristicProvider(
      String domain, String name, String description, Class<? extends Heuristic<?>> type) {
    super(domain, name, description, type);
  }
}
