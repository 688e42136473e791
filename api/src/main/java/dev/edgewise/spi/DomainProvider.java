package dev.edgewise.spi;

import java.util.Map;

/** Announces a {@link Domain}. Its methods may be called from any thread. */
public abstract non-sealed class DomainProvider extends PluginProvider {

  /** Names the domain, and the class to build for each problem. */
  protected DomainProvider(String name, String description, Class<? extends Domain<?, ?>> type) {
    super(name, description, type);
  }

  /**
   * The plug-ins to use unless the user names others, under the keys {@code actions}, {@code cost},
   * {@code heuristic} and {@code planner}. The action set must be named. Without a cost or a
   * heuristic, the base cost and zero are used.
   */
  public abstract Map<String, String> defaults();

  /**
   * The options of a problem that shows the domain off, for {@code edgewise demo}; empty if there
   * is none. Name its files {@code builtin:NAME}, as {@link Option} explains.
   */
  public Map<String, String> sample() {
    return Map.of();
  }
}
