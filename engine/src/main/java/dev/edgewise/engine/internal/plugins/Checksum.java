package dev.edgewise.engine.internal.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/**
 * Sums the packages of some classes, with their resources and subpackages. A folder of classes, a
 * jar of them and a larger jar that includes them all give the same sum, whenever they were packed.
 */
final class Checksum {
  private Checksum() {}

  /** The jar or folder that a class came from, if that is a file. */
  static Optional<Path> locationOf(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    try {
      return source == null || source.getLocation() == null
          ? Optional.empty()
          : Optional.of(Path.of(source.getLocation().toURI()));
    } catch (URISyntaxException | IllegalArgumentException | FileSystemNotFoundException e) {
      return Optional.empty();
    }
  }

  /** Empty if some class did not come from a file. */
  static Optional<String> of(Collection<Class<?>> classes) {
    Map<Path, Set<String>> packages = new HashMap<>();
    for (Class<?> type : classes) {
      Optional<Path> location = locationOf(type);
      if (location.isEmpty()) {
        return Optional.empty();
      }
      String folder =
          type.getPackageName().isEmpty() ? "" : type.getPackageName().replace('.', '/') + "/";
      packages.computeIfAbsent(location.get(), any -> new HashSet<>()).add(folder);
    }
    Map<String, Long> sums = new TreeMap<>();
    try {
      for (Map.Entry<Path, Set<String>> place : packages.entrySet()) {
        Predicate<String> counts =
            name ->
                !name.startsWith("META-INF/")
                    && place.getValue().stream().anyMatch(name::startsWith);
        if (Files.isDirectory(place.getKey())) {
          addFolder(place.getKey(), counts, sums);
        } else {
          addJar(place.getKey(), counts, sums);
        }
      }
    } catch (IOException | UncheckedIOException e) {
      return Optional.empty();
    }
    return Optional.of(
        Hashing.sha256().hashString(sums.toString(), UTF_8).toString().substring(0, 16));
  }

  private static void addJar(Path jar, Predicate<String> counts, Map<String, Long> sums)
      throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      zip.stream()
          .filter(entry -> !entry.isDirectory() && counts.test(entry.getName()))
          .forEach(entry -> sums.put(entry.getName(), entry.getCrc()));
    }
  }

  private static void addFolder(Path folder, Predicate<String> counts, Map<String, Long> sums)
      throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
        if (counts.test(name)) {
          sums.put(name, Hashing.crc32().hashBytes(Files.readAllBytes(file)).padToLong());
        }
      }
    }
  }
}
