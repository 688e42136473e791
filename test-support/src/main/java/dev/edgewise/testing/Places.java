package dev.edgewise.testing;

import static org.assertj.core.api.Assertions.assertThat;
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

  public static String version() {
    return System.getProperty("edgewise.version");
  }

  /** The distribution, unpacked once into a path with a space. Only {@code it-tests} has it. */
  public static Path installation() {
    return Unpacked.HOME;
  }

  /** Unpacks the distribution into a folder, and gives its home. */
  public static Path unpack(Path folder) {
    String name = "edgewise-" + version();
    Run unzip =
        Run.of(
            new ProcessBuilder(
                program("unzip").toString(),
                "-q",
                root().resolve("cli/target/" + name + ".zip").toString(),
                "-d",
                folder.toString()));
    assertThat(unzip.exit()).as(unzip.err()).isZero();
    return folder.resolve(name).toAbsolutePath();
  }

  /** The JDK that runs the tests or, for "newer", the one that {@code edgewise.newerJdk} names. */
  public static Path jdk(String which) {
    String home = System.getProperty(which.equals("newer") ? "edgewise.newerJdk" : "java.home", "");
    assumeTrue(!home.isEmpty(), "edgewise.newerJdk is not set");
    return Path.of(home);
  }

  private static final class Unpacked {
    static final Path HOME = unpack(Path.of("target", "installed " + System.nanoTime()));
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
