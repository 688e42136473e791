package dev.edgewise.it;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

/** Where the tests find the checkout, the packaged product and the public benchmark data. */
public final class Places {
  private Places() {}

  public static Path root() {
    return Path.of(System.getProperty("edgewise.root", ".."));
  }

  public static Path installation() {
    return Path.of(System.getProperty("edgewise.home"));
  }

  /** Skips the test unless the property {@code edgewise.data} names the data. */
  public static Path data(String name) {
    String folder = System.getProperty("edgewise.data", "");
    assumeTrue(!folder.isEmpty(), "edgewise.data is not set");
    return Path.of(folder, name);
  }
}
