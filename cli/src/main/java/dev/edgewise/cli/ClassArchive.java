package dev.edgewise.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Makes the class-data archive with which the launcher starts the JVM faster. The launcher chooses
 * its name, and asks for it when it finds none. It is made after the command has printed its
 * result, so that it disturbs no search. The command works without it, so no failure is reported.
 *
 * <p>{@code NAME.jsa} is the archive. {@code NAME.sum} is its checksum, which the launcher
 * compares, since a damaged archive crashes the JVM. {@code NAME.failed} marks a failed attempt.
 */
final class ClassArchive {
  private static final String NOTICE = "Preparing faster starts, once...";
  private static final Duration TIMEOUT = Duration.ofSeconds(60);
  private static final Duration RETRY_AFTER = Duration.ofDays(1);

  /** Two for each of five other archives. There is one for each installation and JDK. */
  private static final int FILES_KEPT = 10;

  private final Path home;
  private final Path folder;
  private final Path archive;
  private final Path checksum;
  private final Path failed;

  private ClassArchive(Path home, Path folder, String name) {
    this.home = home;
    this.folder = folder;
    this.archive = folder.resolve(name + ".jsa");
    this.checksum = folder.resolve(name + ".sum");
    this.failed = folder.resolve(name + ".failed");
  }

  /** The one that the launcher asks for, if any. */
  static Optional<ClassArchive> requested() {
    return Optional.ofNullable(System.getProperty("edgewise.archive.name"))
        .map(
            name ->
                new ClassArchive(
                    Path.of(System.getProperty("edgewise.home")),
                    Path.of(System.getProperty("edgewise.archive.folder")),
                    name));
  }

  /** Does nothing if another process is making one. Ctrl-C stops it. */
  void make(Console console, Interruption interruption) {
    // From here on, Ctrl-C must leave the command's exit code alone.
    interruption.cancels(() -> {});
    try (FileChannel lock = FileChannel.open(folder.resolve("lock"), CREATE, WRITE)) {
      if (lock.tryLock() != null && !failedRecently() && !isIntact()) {
        deleteOldest();
        console.showStatus(NOTICE);
        replace(interruption);
      }
    } catch (IOException e) {
      // The next command tries again.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      console.showStatus("");
    }
  }

  private void replace(Interruption interruption) throws IOException, InterruptedException {
    Path draft = folder.resolve("draft-" + ProcessHandle.current().pid());
    // Written first, so that a failure of any kind does not delay every command.
    Files.writeString(failed, "Making the archive failed. Delete this file to try again.\n");
    try {
      if (train(draft, interruption)) {
        Files.writeString(checksum, checksumOf(draft));
        Files.move(draft, archive, ATOMIC_MOVE);
        Files.delete(failed);
      } else if (interruption.wasRequested()) {
        Files.delete(failed);
      }
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private boolean train(Path draft, Interruption interruption)
      throws IOException, InterruptedException {
    ProcessBuilder command =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:ArchiveClassesAtExit=" + draft,
                "-XX:TieredStopAtLevel=1",
                "-Djava.awt.headless=true",
                "-Dguice_bytecode_gen_option=DISABLED",
                "-cp",
                home.resolve("lib") + "/*",
                TrainingRun.class.getName())
            .directory(folder.toFile())
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.DISCARD);
    // The user's agents and plug-ins must not run unasked.
    List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", Session.PLUGINS_VARIABLE)
        .forEach(command.environment()::remove);
    Process training = command.start();
    try {
      interruption.cancels(training::destroyForcibly);
      return training.waitFor(TIMEOUT.toSeconds(), TimeUnit.SECONDS) && training.exitValue() == 0;
    } finally {
      training.destroyForcibly().onExit().join();
    }
  }

  private boolean failedRecently() {
    return Instant.ofEpochMilli(failed.toFile().lastModified())
        .isAfter(Instant.now().minus(RETRY_AFTER));
  }

  /** Another process may have made it while this one ran its command. */
  private boolean isIntact() throws IOException {
    return Files.exists(archive)
        && Files.exists(checksum)
        && new String(Files.readAllBytes(checksum), UTF_8).equals(checksumOf(archive));
  }

  /** By the same program as in the launcher. */
  private static String checksumOf(Path file) throws IOException {
    Process cksum = new ProcessBuilder("cksum").redirectInput(file.toFile()).start();
    try (InputStream output = cksum.getInputStream()) {
      return new String(output.readAllBytes(), UTF_8);
    }
  }

  private void deleteOldest() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> oldest =
          files
              .filter(file -> isOurs(String.valueOf(file.getFileName())))
              .sorted(
                  Comparator.comparingLong((Path file) -> file.toFile().lastModified()).reversed())
              .skip(FILES_KEPT)
              .toList();
      for (Path file : oldest) {
        Files.deleteIfExists(file);
      }
    }
  }

  private static boolean isOurs(String fileName) {
    return fileName.matches("\\d+\\.(jsa|sum|failed)|draft-\\d+");
  }
}
