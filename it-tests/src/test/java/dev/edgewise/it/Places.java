package dev.edgewise.it;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Where the tests find the checkout, the packaged product and the public benchmark data. */
public final class Places {
  private Places() {}

  public static Path root() {
    return Path.of(System.getProperty("edgewise.root", ".."));
  }

  public static Path installation() {
    return Path.of(System.getProperty("edgewise.home"));
  }

  /** Skips the test unless the program is on the PATH. */
  public static Path program(String name) {
    Optional<Path> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(found.isPresent(), name + " is not installed");
    return found.get();
  }

  /** Skips the test unless the property {@code edgewise.data} names the data. */
  public static Path data(String name) {
    String folder = System.getProperty("edgewise.data", "");
    assumeTrue(!folder.isEmpty(), "edgewise.data is not set");
    return Path.of(folder, name);
  }
}
