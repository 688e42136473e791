package dev.edgewise.engine.internal.plugins;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The class loader of one jar, or one folder of jars. It sees the JDK, Edgewise's API, the domains
 * that it adds to, and its own jars; nothing else of the host, so it can bring any library in any
 * version.
 */
final class PluginLoader extends URLClassLoader {
  private static final List<String> API =
      List.of("dev.edgewise.api.", "dev.edgewise.spi.", "jakarta.inject.", "org.jspecify.");

  static {
    registerAsParallelCapable();
  }

  /** Where the packages that must not be duplicated come from. */
  private final Map<String, ClassLoader> sharedPackages = new ConcurrentHashMap<>();

  private final Set<PluginLoader> dependencies = ConcurrentHashMap.newKeySet();

  PluginLoader(String name, List<URL> jars) {
    super(name, jars.toArray(URL[]::new), getPlatformClassLoader());
  }

  /** A plug-in's code, and what it may throw. */
  interface Code<T, E extends Exception> {
    T run() throws E;
  }

  /** Runs a plug-in's code as libraries expect: with its loader as the thread's context. */
  static <T, E extends Exception> T inContextOf(@Nullable ClassLoader loader, Code<T, E> code)
      throws E {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(loader instanceof PluginLoader ? loader : before);
    try {
      return code.run();
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  /**
   * Takes the package of {@code type} from where that came, and the rest of its jars if need be.
   */
  void share(Class<?> type) {
    ClassLoader source = type.getClassLoader();
    if (source != null && source != this) {
      sharedPackages.putIfAbsent(type.getPackageName(), source);
      if (source instanceof PluginLoader other) {
        dependencies.add(other);
      }
    }
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (API.stream().anyMatch(name::startsWith)) {
      return PluginLoader.class.getClassLoader().loadClass(name);
    }
    ClassLoader source = sharedPackages.get(name.substring(0, Math.max(0, name.lastIndexOf('.'))));
    // Asking only loaders that have the class keeps two plug-ins from asking each other forever.
    if (source != null && has(source, name) && findLoadedClass(name) == null) {
      return source instanceof PluginLoader other ? other.loadOwn(name) : source.loadClass(name);
    }
    if (!has(this, name)) {
      for (PluginLoader dependency : dependencies) {
        if (has(dependency, name)) {
          return dependency.loadOwn(name);
        }
      }
    }
    return loadOwn(name);
  }

  private Class<?> loadOwn(String name) throws ClassNotFoundException {
    return super.loadClass(name, false);
  }

  private static boolean has(ClassLoader loader, String name) {
    return loader.getResource(name.replace('.', '/') + ".class") != null;
  }
}
