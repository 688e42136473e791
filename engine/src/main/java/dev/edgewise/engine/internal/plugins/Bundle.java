package dev.edgewise.engine.internal.plugins;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.api.PluginException;
import dev.edgewise.spi.PluginProvider;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/**
 * A jar, or a folder of jars, that was dropped in.
 *
 * @param location the jar or folder
 * @param requires the domains that its manifests name
 * @param loader its own class loader
 */
record Bundle(Path location, Set<String> requires, PluginLoader loader) {

  /** The jars and subfolders in a plug-in folder, by name; or the jar itself, if that was named. */
  static List<Path> locationsIn(Path folder) {
    if (isJar(folder)) {
      return List.of(folder);
    }
    if (folder.toString().isEmpty() || !Files.isDirectory(folder)) {
      throw new InvalidInputException("there is no plug-in folder '" + folder + "'");
    }
    try {
      return list(folder).stream().filter(path -> isJar(path) || Files.isDirectory(path)).toList();
    } catch (IOException e) {
      throw new InvalidInputException("the plug-in folder " + folder + " cannot be read: " + e, e);
    }
  }

  /** Throws {@link PluginException} with the reason if it cannot be used. */
  static Bundle open(Path location) {
    Set<String> requires = new TreeSet<>();
    List<URL> urls = new ArrayList<>();
    Path current = location;
    try {
      for (Path jar : Files.isDirectory(location) ? list(location) : List.of(location)) {
        if (isJar(jar)) {
          current = jar;
          requires.addAll(readManifest(jar));
          urls.add(jar.toUri().toURL());
        }
      }
    } catch (IOException e) {
      throw new PluginException(
          current.getFileName() + " is not a readable jar (" + e.getMessage() + ")", e);
    }
    if (urls.isEmpty()) {
      throw new PluginException("the folder holds no jar");
    }
    return new Bundle(
        location, requires, new PluginLoader(String.valueOf(location.getFileName()), urls));
  }

  private static List<String> readManifest(Path jar) throws IOException {
    try (JarFile file = new JarFile(jar.toFile())) {
      Manifest manifest = file.getManifest();
      Attributes main = manifest == null ? new Attributes() : manifest.getMainAttributes();
      String version = Objects.toString(main.getValue("Edgewise-SPI"), "1").strip();
      if (!version.matches("\\d{1,9}") || Integer.parseInt(version) > PluginProvider.SPI_VERSION) {
        throw new PluginException(
            "it needs version %s of the SPI, and this Edgewise has %s; upgrade Edgewise"
                .formatted(version, PluginProvider.SPI_VERSION));
      }
      return Stream.of(
              Objects.toString(main.getValue("Edgewise-Requires"), "").split("[,\\s]+", -1))
          .filter(name -> !name.isEmpty())
          .toList();
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      // Hidden entries are the litter of file managers, such as ._name.jar.
      return entries
          .filter(path -> !String.valueOf(path.getFileName()).startsWith("."))
          .sorted()
          .toList();
    }
  }

  private static boolean isJar(Path path) {
    return Files.isRegularFile(path) && path.toString().toLowerCase(Locale.ROOT).endsWith(".jar");
  }
}
