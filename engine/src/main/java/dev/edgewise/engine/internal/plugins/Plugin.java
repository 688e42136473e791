package dev.edgewise.engine.internal.plugins;

import dev.edgewise.engine.OptionInfo;
import dev.edgewise.engine.PluginInfo;
import dev.edgewise.spi.DomainPartProvider;
import dev.edgewise.spi.DomainProvider;
import dev.edgewise.spi.PluginProvider;
import java.net.URISyntaxException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A plug-in that was found, with what it needs. */
public final class Plugin implements PluginInfo {
  private final Kind kind;
  private final PluginProvider provider;
  private final Needs needs;
  private final List<OptionInfo> options;
  private final Map<String, String> defaults;
  private final List<Map<String, String>> samples;
  private final Class<?> implementation;

  Plugin(Kind kind, PluginProvider provider) {
    this(kind, provider, provider.implementation());
  }

  private Plugin(Kind kind, PluginProvider provider, Class<?> implementation) {
    this.implementation = implementation;
    this.kind = kind;
    this.provider = provider;
    this.needs = Needs.of(implementation);
    this.options =
        needs.options().stream()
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
    CodeSource source = provider.getClass().getProtectionDomain().getCodeSource();
    try {
      return source == null || source.getLocation() == null
          ? Optional.empty()
          : Optional.of(Path.of(source.getLocation().toURI()));
    } catch (URISyntaxException | IllegalArgumentException | FileSystemNotFoundException e) {
      return Optional.empty();
    }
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
        ? own.sampler().map(type -> new Plugin(kind, provider, type))
        : Optional.empty();
  }

  Class<?> implementation() {
    return implementation;
  }

  Needs needs() {
    return needs;
  }

  /** Such as: the heuristic 'octile'. */
  @Override
  public String toString() {
    return "the " + kind.noun() + " '" + name() + "'";
  }
}
