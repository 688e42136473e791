package dev.edgewise.spi;

import java.util.List;
import java.util.Map;
import java.util.Optional;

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
   * The options of a few small problems. {@code edgewise demo} plans the first, and {@code edgewise
   * bench} all of them if it is given no others. Name their files {@code builtin:NAME}, as {@link
   * Option} explains.
   */
  public List<Map<String, String>> samples() {
    return List.of();
  }

  /** The class that draws random problems, if the domain has one. */
  public Optional<Class<? extends ProblemSampler>> sampler() {
    return Optional.empty();
  }
}
