package dev.edgewise.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** A finished process. */
public record Run(int exit, String out, String err) {

  /** Runs the packaged command; the arguments are split at spaces. */
  public static Run edgewise(String arguments, String... more) {
    return of(command(arguments, more));
  }

  public static ProcessBuilder command(String arguments, String... more) {
    List<String> words = new ArrayList<>();
    words.add(Places.installation().resolve("bin/edgewise").toAbsolutePath().toString());
    words.addAll(List.of(arguments.split(" ", -1)));
    words.addAll(List.of(more));
    ProcessBuilder builder = new ProcessBuilder(words);
    // These processes are short, and would spend half of their time optimising.
    builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    return builder;
  }

  /** Runs a JVM on the tests' class path. */
  public static Run java(String... arguments) {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(List.of("-cp", System.getProperty("java.class.path")));
    words.addAll(List.of(arguments));
    return of(new ProcessBuilder(words));
  }

  public static Run of(ProcessBuilder builder) {
    try {
      return await(builder.start());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Run await(Process process) {
    var out = drain(process.getInputStream());
    var err = drain(process.getErrorStream());
    try {
      int exit = process.onExit().orTimeout(150, TimeUnit.SECONDS).join().exitValue();
      return new Run(exit, out.join(), err.join());
    } finally {
      process.destroyForcibly();
    }
  }

  /** Each line of stdout. */
  public List<JsonNode> json() {
    return out.lines().map(Run::parse).toList();
  }

  /** The last line of stdout. */
  public JsonNode result() {
    assertThat(out).as("the output; stderr: %s", err).isNotEmpty();
    return json().get(json().size() - 1);
  }

  public static JsonNode parse(String line) {
    try {
      return new ObjectMapper().readTree(line);
    } catch (IOException e) {
      throw new AssertionError("not JSON: " + line, e);
    }
  }

  private static CompletableFuture<String> drain(InputStream stream) {
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return new String(stream.readAllBytes(), UTF_8);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        },
        task -> new Thread(task).start());
  }
}
