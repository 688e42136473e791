package dev.edgewise.spi;

import dev.edgewise.api.CostFunction;

/** Announces a {@link CostFunction}, which users choose with {@code --cost}. */
public abstract non-sealed class CostProvider extends DomainPartProvider {

  /** Names the domain served, the cost function, and the class to build for each problem. */
  protected CostProvider(
      String domain, String name, String description, Class<? extends CostFunction<?, ?>> type) {
    super(domain, name, description, type);
  }
}
