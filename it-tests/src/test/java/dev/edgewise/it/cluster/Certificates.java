package dev.edgewise.it.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewise.testing.Places;
import dev.edgewise.testing.Run;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs the commands of docs/cluster.md that make an authority and a key. */
final class Certificates {
  static final String PASSWORD = "only-for-tests";

  private Certificates() {}

  /** Leaves {@code authority.pem} and {@code node.p12} in a new folder. */
  static Path make(Path folder) throws IOException {
    Matcher block =
        Pattern.compile("(?s)```sh\n(# Once: the authority.*?)```")
            .matcher(Files.readString(Places.root().resolve("docs/cluster.md")));
    assertThat(block.find()).isTrue();
    ProcessBuilder shell =
        new ProcessBuilder("sh", "-ec", block.group(1))
            .directory(Files.createDirectories(folder).toFile());
    shell.environment().put("EDGEWISE_TLS_PASSWORD", PASSWORD);
    shell.environment().put("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    shell
        .environment()
        .merge(
            "PATH",
            Path.of(System.getProperty("java.home"), "bin") + File.pathSeparator,
            (old, jdk) -> jdk + old);
    Run run = Run.of(shell);
    assertThat(run.exit()).as(run.out() + run.err()).isZero();
    return folder;
  }
}
