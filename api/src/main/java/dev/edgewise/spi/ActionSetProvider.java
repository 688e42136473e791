package dev.edgewise.spi;

import dev.edgewise.api.ActionSet;

/** Announces an {@link ActionSet}, which users choose with {@code --actions}. */
public abstract non-sealed class ActionSetProvider extends DomainPartProvider {

  /** Names the domain served, the action set, and the class to build for each problem. */
  protected ActionSetProvider(
      String domain, String name, String description, Class<? extends ActionSet<?, ?>> type) {
    super(domain, name, description, type);
  }
}
