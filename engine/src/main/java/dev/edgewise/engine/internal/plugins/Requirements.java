package dev.edgewise.engine.internal.plugins;

import com.google.inject.ConfigurationException;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.spi.Dependency;
import com.google.inject.spi.InjectionPoint;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Everything that a class injects, directly or not. Reading it off the constructors is what lets a
 * plug-in declare its options just by asking for them.
 */
final class Requirements {
  /** The records of options. */
  final Set<Class<?>> options = new LinkedHashSet<>();

  /** The classes to construct, the root among them. */
  final Set<Class<?>> classes = new LinkedHashSet<>();

  /** What the host provides. */
  final Map<Key<?>, Provider<?>> hosted = new HashMap<>();

  /** For each thing that nobody provides, a sentence on who wants it. */
  final List<String> unmet = new ArrayList<>();

  private final Host host;

  Requirements(Class<?> root, Host host) {
    this.host = host;
    if (!visit(root)) {
      unmet.add(root.getName() + " needs one constructor marked with jakarta.inject.Inject");
    }
  }

  /** The requirements of one of {@link #classes}. */
  Requirements of(Class<?> part) {
    return new Requirements(part, host);
  }

  /** False if the type cannot be built. */
  private boolean visit(Class<?> type) {
    if (OptionRecord.isOne(type)) {
      options.add(type);
      return true;
    }
    if (Modifier.isAbstract(type.getModifiers()) || type.getClassLoader() == null) {
      return false;
    }
    Set<InjectionPoint> points = new LinkedHashSet<>();
    try {
      points.add(InjectionPoint.forConstructorOf(type));
      points.addAll(InjectionPoint.forInstanceMethodsAndFields(type));
    } catch (ConfigurationException e) {
      return false;
    }
    if (classes.add(type)) {
      for (Dependency<?> dependency : Dependency.forInjectionPoints(points)) {
        require(type, provided(dependency.getKey()));
      }
    }
    return true;
  }

  private void require(Class<?> dependent, Key<?> key) {
    Optional<Provider<?>> fromHost = host.lookUp(key);
    if (fromHost.isPresent()) {
      hosted.put(key, fromHost.get());
    } else if (key.getAnnotationType() != null || !visit(key.getTypeLiteral().getRawType())) {
      unmet.add(
          "%s injects %s%s, which is no record of options, no class with an @Inject constructor, and not bound by the host"
              .formatted(dependent.getName(), qualifier(key), key.getTypeLiteral()));
    }
  }

  private static String qualifier(Key<?> key) {
    if (key.getAnnotationType() == null) {
      return "";
    }
    return Objects.toString(key.getAnnotation(), "@" + key.getAnnotationType().getName()) + " ";
  }

  /** Asking for a provider of something is asking for that thing. */
  private static Key<?> provided(Key<?> key) {
    return jakarta.inject.Provider.class.isAssignableFrom(key.getTypeLiteral().getRawType())
            && key.getTypeLiteral().getType() instanceof ParameterizedType provider
        ? key.ofType(provider.getActualTypeArguments()[0])
        : key;
  }
}
