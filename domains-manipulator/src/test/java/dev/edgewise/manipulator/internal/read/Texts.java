package dev.edgewise.manipulator.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.edgewise.spi.io.InputFile;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Files that are only in memory, each of which finds the others by name. */
record Texts(Map<String, String> all, String name) implements InputFile.Source {
  static InputFile file(String name, String text) {
    return file(name, Map.of(name, text));
  }

  static InputFile file(String name, Map<String, String> all) {
    return InputFile.of(name, new Texts(all, name));
  }

  @Override
  public InputStream open() {
    return new ByteArrayInputStream(all.getOrDefault(name, "").getBytes(UTF_8));
  }

  @Override
  public Optional<InputFile> sibling(String path) {
    String other = Path.of(name).resolveSibling(path).normalize().toString().replace('\\', '/');
    return all.containsKey(other) ? Optional.of(file(other, all)) : Optional.empty();
  }
}
