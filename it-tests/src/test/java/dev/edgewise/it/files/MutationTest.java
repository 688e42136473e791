package dev.edgewise.it.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.testing.Images;
import dev.edgewise.testing.Warnings;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.lifecycle.AfterContainer;

/** Whatever happens to a valid file, the outcome is a result or one clear refusal. */
class MutationTest {
  private static final Edgewise EDGEWISE = Edgewise.create();
  private static final List<String> INSERTS =
      List.of(
          "",
          "0",
          "-1",
          "1",
          "3",
          "0.0",
          "1e9",
          "1e-9",
          "1e400",
          "-2147483648",
          "2147483647",
          "99999999999",
          "NaN",
          "inf",
          "1,5",
          "\n",
          " ",
          "\"",
          "'",
          "[",
          "]",
          "{",
          "}",
          "<",
          ">",
          "&a",
          "*a",
          ":",
          ",",
          ";",
          "#",
          "%",
          "\\",
          "\\U99999999",
          "..",
          "/",
          "\u0000",
          "\u00e9",
          "null");
  private static final Pattern PIECE = Pattern.compile("-?[\\w.]+|\\S");

  /** What to do, at which piece, and with what. */
  record Edit(int kind, int place, String insert) {
    String applyTo(String text) {
      List<MatchResult> pieces = PIECE.matcher(text).results().toList();
      if (pieces.isEmpty()) {
        return insert;
      }
      MatchResult piece = pieces.get(place % pieces.size());
      String before = text.substring(0, piece.start());
      int lineStart = before.lastIndexOf('\n') + 1;
      int nextLine = (text + "\n").indexOf('\n', piece.end());
      return switch (kind) {
        case 0 -> before;
        case 1 -> text.substring(0, lineStart) + text.substring(nextLine);
        case 2 -> text.substring(0, nextLine) + "\n" + text.substring(lineStart);
        case 3 -> before + insert + text.substring(piece.start());
        case 4 ->
            before + pieces.get(place / 7 % pieces.size()).group() + text.substring(piece.end());
        default -> before + insert + text.substring(piece.end());
      };
    }
  }

  @AfterContainer
  static void close() {
    EDGEWISE.close();
  }

  @Provide
  Arbitrary<List<Edit>> edits() {
    return Combinators.combine(
            Arbitraries.integers().between(0, 9).withDistribution(RandomDistribution.uniform()),
            places(),
            Arbitraries.of(INSERTS))
        .as(Edit::new)
        .list()
        .ofMinSize(1)
        .ofMaxSize(2);
  }

  @Provide
  Arbitrary<Integer> places() {
    return Arbitraries.integers()
        .between(0, 100_000)
        .withDistribution(RandomDistribution.uniform());
  }

  @Property(tries = 400, seed = "7")
  void text(@ForAll Specimen specimen, @ForAll("edits") List<Edit> edits) throws IOException {
    String text = specimen.text();
    for (Edit edit : edits) {
      text = edit.applyTo(text);
    }
    assertReadOrRefused(specimen, text.getBytes(UTF_8));
  }

  @Provide
  Arbitrary<Images.Form> images() {
    return Arbitraries.of(Images.Form.class);
  }

  @Property(tries = 300, seed = "8")
  void binary(
      @ForAll("images") Images.Form form,
      @ForAll("places") int place,
      @ForAll @Size(max = 4) byte[] noise)
      throws IOException {
    byte[] bytes = form.save(8, 6, (x, y) -> x == 2 && y == 1 ? 0 : 255);
    int at = place % Math.min(bytes.length, place % 3 == 0 ? 400 : 90);
    System.arraycopy(noise, 0, bytes, at, Math.min(noise.length, bytes.length - at));
    assertReadOrRefused(Specimen.PGM, noise.length == 0 ? Arrays.copyOf(bytes, at) : bytes);
  }

  private static void assertReadOrRefused(Specimen specimen, byte[] bytes) throws IOException {
    Path folder = Specimen.copyAll(Files.createDirectories(Path.of("target", "mutants")));
    Files.write(specimen.in(folder), bytes);
    try (Warnings quiet = new Warnings()) {
      assertTimeoutPreemptively(Duration.ofSeconds(60), () -> specimen.read(EDGEWISE, folder));
      assertThat(quiet.all()).noneMatch(warning -> warning.contains("Exception"));
    } catch (InvalidInputException refusal) {
      assertThat(refusal.commandLineMessage())
          .doesNotContain("Exception", "java.")
          .doesNotEndWith(": null")
          .hasSizeLessThan(600)
          .as("it names a file or an option, or the end that is in collision")
          .containsAnyOf(folder.toString(), "--", "the start", "the goal");
    }
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    }
  }
}
