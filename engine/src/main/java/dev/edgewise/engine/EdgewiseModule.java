package dev.edgewise.engine;

import static java.util.Objects.requireNonNull;

import com.google.inject.Binder;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.Provider;
import com.google.inject.Scopes;

/**
 * Binds one {@link Edgewise} in a host's Guice injector. Plug-ins on the host's class path can then
 * inject whatever that injector binds explicitly. The host closes the engine.
 */
public final class EdgewiseModule implements Module {
  private final Edgewise.Builder settings;

  /** An engine with the default settings. */
  public EdgewiseModule() {
    this(Edgewise.builder());
  }

  /** An engine with these settings. */
  public EdgewiseModule(Edgewise.Builder settings) {
    this.settings = requireNonNull(settings, "settings");
  }

  @Override
  public void configure(Binder binder) {
    Provider<Injector> host = binder.getProvider(Injector.class);
    Provider<Edgewise> engine = () -> settings.buildInside(host.get());
    binder.bind(Edgewise.class).toProvider(engine).in(Scopes.SINGLETON);
  }
}
