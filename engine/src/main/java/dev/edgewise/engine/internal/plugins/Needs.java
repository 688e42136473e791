package dev.edgewise.engine.internal.plugins;

import com.google.inject.ConfigurationException;
import com.google.inject.Key;
import com.google.inject.spi.Dependency;
import com.google.inject.spi.InjectionPoint;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * Everything that a class injects, directly or not. Reading it off the constructors is what lets a
 * plug-in declare its options just by asking for them.
 *
 * @param options the records of options
 * @param classes the injectable classes, the root among them
 * @param unmet for each thing that nobody provides, a sentence on who wants it
 */
record Needs(Set<Class<?>> options, Set<Class<?>> classes, Map<Key<?>, String> unmet) {

  static Needs of(Class<?> root) {
    Needs needs = new Needs(new LinkedHashSet<>(), new LinkedHashSet<>(), new LinkedHashMap<>());
    if (!needs.visit(root)) {
      needs.unmet.put(Key.get(root), root.getName() + " has no constructor marked @Inject");
    }
    return needs;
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
        Key<?> key = provided(dependency.getKey());
        if (key.getAnnotationType() != null || !visit(key.getTypeLiteral().getRawType())) {
          String wanted =
              (key.getAnnotationType() == null ? "" : qualifier(key) + " ") + key.getTypeLiteral();
          unmet.put(key, type.getName() + " injects " + wanted + ", which nothing provides");
        }
      }
    }
    return true;
  }

  private static String qualifier(Key<?> key) {
    return key.getAnnotation() == null
        ? "@" + key.getAnnotationType().getName()
        : key.getAnnotation().toString();
  }

  /** Asking for a provider of something is asking for that thing. */
  private static Key<?> provided(Key<?> key) {
    return jakarta.inject.Provider.class.isAssignableFrom(key.getTypeLiteral().getRawType())
            && key.getTypeLiteral().getType() instanceof ParameterizedType provider
        ? key.ofType(provider.getActualTypeArguments()[0])
        : key;
  }
}
