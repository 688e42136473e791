package dev.edgewise.spi.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextLinesTest {
  @TempDir Path folder;

  private List<String> read(byte[] bytes) throws IOException {
    Path file = Files.write(folder.resolve("in.txt"), bytes);
    try (TextLines lines = InputFile.of(file).openLines(10, 5)) {
      return Stream.generate(lines::next)
          .takeWhile(Objects::nonNull)
          .map(line -> lines.lineNumber() + ":" + line)
          .toList();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void everyEncodingAndLineEndingReadsAlike(String charset) throws IOException {
    for (String mark : List.of("", "\uFEFF")) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        String text = mark + "a é " + end + end + "\tb";
        assertThat(read(text.getBytes(charset))).containsExactly("1:a é", "3:b");
      }
    }
  }

  @Test
  void refusesBeyondItsLimitsNamingTheLine() {
    assertThatThrownBy(() -> read("a\n12345678901".getBytes(UTF_8)))
        .hasMessageContaining("in.txt line 2: the line is too long");
    assertThatThrownBy(() -> read("\n".repeat(6).getBytes(UTF_8)))
        .hasMessageContaining("too many lines");
    assertThatThrownBy(() -> read(new byte[] {'P', 'K', 0, 0})).hasMessageContaining("not a text");
  }

  @Test
  void aFileThatChangedIsAnotherFile() throws IOException {
    Path file = Files.writeString(folder.resolve("map"), "one");
    InputFile before = InputFile.of(file);
    assertThat(InputFile.of(file)).isEqualTo(before);

    Files.writeString(file, "other");

    assertThat(InputFile.of(file)).isNotEqualTo(before);
    assertThatThrownBy(() -> InputFile.of(folder)).hasMessageContaining("is a folder");
  }
}
