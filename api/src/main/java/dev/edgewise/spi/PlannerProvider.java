package dev.edgewise.spi;

import dev.edgewise.spi.planner.Planner;

/** Announces a {@link Planner}, which users choose with {@code --planner}. */
public abstract non-sealed class PlannerProvider extends PluginProvider {

  /** Names the planner, and the class to build for each set of its options. */
  protected PlannerProvider(String name, String description, Class<? extends Planner> type) {
    super(name, description, type);
  }
}
