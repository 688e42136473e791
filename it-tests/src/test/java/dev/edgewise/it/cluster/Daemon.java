package dev.edgewise.it.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewise.testing.Run;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** A process of the packaged command, whose output a test can wait for. */
final class Daemon implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  final String address;
  private final Process process;
  private final Path log;

  private Daemon(ProcessBuilder command, String address, Path folder) throws IOException {
    this.address = address;
    this.log = Files.createTempFile(Path.of("target"), "daemon", ".log");
    command.environment().put("EDGEWISE_TLS_PASSWORD", Certificates.PASSWORD);
    command.environment().merge("JAVA_OPTS", " -Djava.io.tmpdir=" + folder, String::concat);
    this.process =
        command
            .directory(Files.createDirectories(folder.resolve("cwd")).toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
  }

  /** A worker of 8 slots on a free port. It works in an empty folder inside {@code folder}. */
  static Daemon worker(Path folder, String... more) throws IOException {
    return workerAt(freeAddress(), folder, more);
  }

  static Daemon workerAt(String address, Path folder, String... more) throws IOException {
    return new Daemon(Run.command("worker --slots 8 --listen " + address, more), address, folder);
  }

  static Daemon client(Path folder, String arguments) throws IOException {
    return new Daemon(Run.command(arguments), "", folder);
  }

  static String freeAddress() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return "127.0.0.1:" + socket.getLocalPort();
    }
  }

  long pid() {
    return process.pid();
  }

  /** Both stdout and stderr. */
  List<String> lines() {
    try {
      return Files.readAllLines(log);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  long count(String text) {
    return lines().stream().filter(line -> line.contains(text)).count();
  }

  Daemon await(String text) {
    return await(text, 1);
  }

  Daemon await(String text, long times) {
    long end = System.nanoTime() + PATIENCE.toNanos();
    while (process.isAlive() && count(text) < times && System.nanoTime() < end) {
      LockSupport.parkNanos(20_000_000);
    }
    assertThat(count(text)).as("'%s' in %s", text, lines()).isGreaterThanOrEqualTo(times);
    return this;
  }

  int awaitExit() {
    return process.onExit().orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join().exitValue();
  }

  void signal(String name) {
    assertThat(Run.of(new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid())).exit())
        .isZero();
  }

  @Override
  public void close() {
    process.destroyForcibly();
    awaitExit();
  }
}
