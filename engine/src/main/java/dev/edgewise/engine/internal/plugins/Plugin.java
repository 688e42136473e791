package dev.edgewise.engine.internal.plugins;

import com.google.common.base.Suppliers;
import com.google.common.reflect.TypeToken;
import dev.edgewise.engine.OptionInfo;
import dev.edgewise.engine.PluginInfo;
import dev.edgewise.spi.ActionSetProvider;
import dev.edgewise.spi.CostProvider;
import dev.edgewise.spi.DomainPartProvider;
import dev.edgewise.spi.DomainProvider;
import dev.edgewise.spi.PluginProvider;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** A plug-in that was found, with what it needs. */
public final class Plugin implements PluginInfo {
  private final Kind kind;
  private final PluginProvider provider;
  private final Needs needs;
  private final List<OptionInfo> options;
  private final Map<String, String> defaults;
  private final List<Map<String, String>> samples;
  private final Class<?> implementation;
  private final Supplier<Optional<String>> checksum;

  Plugin(PluginProvider provider, Host host) {
    this(provider, provider.implementation(), new Needs(provider.implementation(), host));
  }

  private Plugin(PluginProvider provider, Class<?> implementation, Needs needs) {
    this.implementation = implementation;
    this.kind = kindOf(provider);
    this.provider = provider;
    this.needs = needs;
    this.checksum = Suppliers.memoize(() -> Checksum.of(needs.classes));
    this.options =
        needs.options.stream()
            .flatMap(type -> new OptionRecord<>(type).options().stream())
            .toList();
    this.defaults = provider instanceof DomainProvider own ? Map.copyOf(own.defaults()) : Map.of();
    this.samples = provider instanceof DomainProvider own ? List.copyOf(own.samples()) : List.of();
  }

  @Override
  public Kind kind() {
    return kind;
  }

  @Override
  public String name() {
    return provider.name();
  }

  @Override
  public String description() {
    return provider.description();
  }

  @Override
  public Optional<String> domain() {
    return provider instanceof DomainPartProvider part
        ? Optional.of(part.domain())
        : Optional.empty();
  }

  @Override
  public Optional<Path> jar() {
    return Checksum.locationOf(provider.getClass());
  }

  @Override
  public Optional<String> version() {
    return Optional.ofNullable(provider.getClass().getPackage().getImplementationVersion())
        .filter(any -> !jar().equals(Checksum.locationOf(Plugin.class)));
  }

  @Override
  public Optional<String> checksum() {
    return checksum.get();
  }

  @Override
  public List<OptionInfo> options() {
    return options;
  }

  @Override
  public Map<String, String> defaults() {
    return defaults;
  }

  @Override
  public List<Map<String, String>> samples() {
    return samples;
  }

  /** A domain's sampler, to be built in the domain's place. */
  Optional<Plugin> sampler() {
    return provider instanceof DomainProvider own
        ? own.sampler().map(type -> new Plugin(provider, type, needs.of(type)))
        : Optional.empty();
  }

  boolean isDroppedIn() {
    return provider.getClass().getClassLoader() instanceof PluginLoader;
  }

  Class<?> implementation() {
    return implementation;
  }

  Needs needs() {
    return needs;
  }

  boolean hasSameNameAs(Plugin other) {
    return kind == other.kind && domain().equals(other.domain()) && name().equals(other.name());
  }

  /** The class that the implementation gives a type parameter of {@code role}. */
  Class<?> typeArgument(Class<?> role, int index) {
    return TypeToken.of(implementation).resolveType(role.getTypeParameters()[index]).getRawType();
  }

  private static Kind kindOf(PluginProvider provider) {
    if (provider instanceof DomainPartProvider) {
      return provider instanceof ActionSetProvider
          ? Kind.ACTIONS
          : provider instanceof CostProvider ? Kind.COST : Kind.HEURISTIC;
    }
    return provider instanceof DomainProvider ? Kind.DOMAIN : Kind.PLANNER;
  }

  /** Such as: the heuristic 'octile'. */
  @Override
  public String toString() {
    return "the " + kind.noun() + " '" + name() + "'";
  }
}
