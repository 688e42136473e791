package dev.edgewise.spi.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Finds a file whose name was written on another system. Windows ignores letter case, and macOS may
 * store an accent apart from its letter.
 */
final class LooseNames {
  private LooseNames() {}

  /**
   * The path itself if it exists; else the only one that differs in those ways, if there is one.
   */
  static Path resolve(Path path) {
    Path parent = path.getParent();
    if (parent == null || Files.exists(path)) {
      return path;
    }
    Path folder = resolve(parent);
    String wanted = folded(path);
    if (!Files.isDirectory(folder)) {
      return path;
    }
    try (Stream<Path> entries = Files.list(folder)) {
      List<Path> alike = entries.filter(entry -> folded(entry).equals(wanted)).limit(2).toList();
      return alike.size() == 1 ? alike.get(0) : path;
    } catch (IOException | UncheckedIOException e) {
      return path;
    }
  }

  private static String folded(Path path) {
    return Normalizer.normalize(String.valueOf(path.getFileName()), Normalizer.Form.NFC)
        .toLowerCase(Locale.ROOT);
  }
}
