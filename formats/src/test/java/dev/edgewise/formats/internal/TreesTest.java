package dev.edgewise.formats.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.spi.io.InputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** YAML and JSON files, which are read into the same nodes. */
class TreesTest {
  @TempDir Path folder;

  private Node read(String form, String text) throws IOException {
    InputFile file = InputFile.of(Files.writeString(folder.resolve("f." + form), text));
    return form.equals("yaml") ? YamlFile.read(file) : JsonFile.read(file);
  }

  static Stream<Arguments> oneTree() {
    return Stream.of(
        Arguments.of("yaml", "Size: 0.5\nat: [1, 2]\nto: {y: 4, x: 3}\nopen: True\nnote: ~\n"),
        Arguments.of(
            "yaml", "---\ntitle\n---\nsize: '0,5'\nat:\n- 1\n- 2\nto: !!pose [3, 4]\nopen: 1"),
        Arguments.of(
            "json",
            "{\"SIZE\": 0.5, // metres\n\"at\": [1, 2,], \"to\": [3, 4], \"open\": true, \"note\": null}"));
  }

  @ParameterizedTest
  @MethodSource("oneTree")
  void readsTheSameValuesHoweverTheyAreWritten(String form, String text) throws IOException {
    Node root = read(form, text);

    assertThat(root.number("size", 0, 1)).isEqualTo(0.5);
    assertThat(root.at("at").numbers("at", "xy")).containsExactly(1, 2);
    assertThat(root.at("to").numbers("to", "xy")).containsExactly(3, 4);
    assertThat(root.at("open").isTrue()).isTrue();
    assertThat(root.at("note").isEmpty()).isTrue();
  }

  static Stream<Arguments> badFiles() {
    StringBuilder aliases = new StringBuilder("a0: &a0 [x, x]\n");
    for (int level = 1; level < 30; level++) {
      aliases.append("a%1$s: &a%1$s [*a%2$s, *a%2$s]\n".formatted(level, level - 1));
    }
    return Stream.of(
        Arguments.of("yaml", "a: 1\nA: 2", "line 2: the key 'A' is repeated"),
        Arguments.of("yaml", "a: 1\n b: 2", "line 2: this is not YAML"),
        Arguments.of("yaml", "a: *b", "the alias has no anchor"),
        Arguments.of("yaml", "just words", "holds no YAML map"),
        Arguments.of("yaml", "a: " + "[".repeat(60) + "]".repeat(60), "nested too deeply"),
        Arguments.of("yaml", aliases.toString(), "too large, aliases expanded"),
        Arguments.of("json", "{\"a\": 1,\n\"a\": 2}", "line 2: the key 'a' is repeated"),
        Arguments.of("json", "{\n\"a\": [1", "line 2: this is not JSON"),
        Arguments.of("json", "[1]", "holds no JSON object"),
        Arguments.of("json", "{} {}", "goes on after its JSON object"),
        Arguments.of("json", "{\"a\": " + "[".repeat(60), "nested too deeply"));
  }

  @ParameterizedTest(name = "{0}: {2}")
  @MethodSource("badFiles")
  void aBadFileGetsOneMessageThatNamesIt(String form, String text, String message) {
    assertThatThrownBy(() -> read(form, text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("f." + form, message);
  }

  @Test
  void aBadValueIsNamedWithItsLine() throws IOException {
    Node root = read("yaml", "size: 7\nat: [1, 2, 3]\nmesh: arm.dae\n");

    assertThatThrownBy(() -> root.number("size", 0, 1))
        .hasMessageEndingWith("line 1: size must be from 0 to 1, but is 7");
    assertThatThrownBy(() -> root.at("at").numbers("at", "xy"))
        .hasMessageEndingWith("line 2: at must be 2 numbers");
    assertThatThrownBy(() -> root.refuse("mesh"))
        .hasMessageEndingWith("line 3: mesh is not supported");
    assertThatThrownBy(() -> root.required("goal")).hasMessageEndingWith("'goal' is missing");
  }
}
