package dev.edgewise.engine.internal.plugins;

import com.google.inject.Binding;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Provider;
import dev.edgewise.spi.PluginProvider;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the application offers to plug-ins.
 *
 * @param services bound one by one
 * @param injector the application's own, if it has one
 * @param providers plug-ins that it added by hand
 * @param folders where it keeps plug-in jars
 */
public record Host(
    Map<Class<?>, Object> services,
    @Nullable Injector injector,
    List<PluginProvider> providers,
    List<Path> folders) {

  /** What the application binds a key to, if it does so explicitly. */
  Optional<Provider<?>> lookUp(Key<?> key) {
    Object service = services.get(key.getTypeLiteral().getRawType());
    if (service != null && key.getAnnotationType() == null) {
      return Optional.of(() -> service);
    }
    for (Injector level = injector; level != null; level = level.getParent()) {
      Binding<?> binding = level.getBindings().get(key);
      if (binding != null) {
        return Optional.of(binding.getProvider());
      }
    }
    return Optional.empty();
  }
}
