package dev.edgewise.formats.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.spi.io.InputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TokensTest {
  @TempDir Path folder;

  private Tokens open(String text) throws IOException {
    return new Tokens(InputFile.of(Files.writeString(folder.resolve("t.cfg"), text)));
  }

  @Test
  void readsKeysAndNumbersPastCommentsAndASpreadsheetsMarks() throws IOException {
    try (Tokens tokens = open("# a map\r\nCellSize(m): \"0,05\"; # metres\r\nsize=3,4.0\r\n")) {
      assertThat(tokens.key()).isEqualTo("cellsize(m)");
      assertThat(tokens.number("the cell size")).isEqualTo(0.05);
      assertThat(tokens.key()).isEqualTo("size");
      assertThat(tokens.whole("the width", 1, 9)).isEqualTo(3);
      assertThat(tokens.whole("the height", 1, 9)).isEqualTo(4);
      assertThat(tokens.lineNumber()).isEqualTo(3);
      assertThat(tokens.key()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"2.5", "10", "-1", "many", "4294967299"})
  void aBadWholeNumberIsNamedWithItsLineAndRange(String word) throws IOException {
    try (Tokens tokens = open("\n" + word)) {
      assertThatThrownBy(() -> tokens.whole("the width", 1, 9))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContainingAll(
              "t.cfg line 2", "the width must be a whole number from 1 to 9", "'" + word + "'");
    }
  }

  @Test
  void aFileThatIsCutShortSaysWhatIsMissing() throws IOException {
    try (Tokens tokens = open("# nothing more")) {
      assertThatThrownBy(() -> tokens.number("the cost"))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("ends where the cost should be");
    }
  }
}
