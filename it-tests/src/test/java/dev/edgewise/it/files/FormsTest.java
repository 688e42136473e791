package dev.edgewise.it.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.edgewise.engine.Edgewise;
import dev.edgewise.testing.Run;
import dev.edgewise.testing.Warnings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Files as people really save them read like the clean ones. */
class FormsTest {
  private static final Edgewise EDGEWISE = Edgewise.create();

  @TempDir Path temporary;

  @AfterAll
  static void close() {
    EDGEWISE.close();
  }

  @ParameterizedTest
  @EnumSource(Specimen.class)
  void encodingsAndBlanksMakeNoDifference(Specimen specimen) throws IOException {
    String text = specimen.text();
    String windows = "\uFEFF\r\n" + text.replace("\n", " \t\r\n\r\n");
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(text.getBytes(UTF_8));
    }
    assertReadAlike(
        specimen,
        windows.getBytes(UTF_8),
        windows.getBytes(StandardCharsets.UTF_16LE),
        text.getBytes(StandardCharsets.UTF_16),
        text.getBytes(StandardCharsets.UTF_16LE),
        text.replace('\n', '\r').getBytes(UTF_8),
        text.strip().replace(" ", "\u00A0").getBytes(UTF_8),
        packed.toByteArray());
  }

  static Stream<Arguments> edits() {
    UnaryOperator<String> commas =
        text -> text.replaceAll("(?<!version=\"1)(?<=\\d)\\.(?=\\d)", ",");
    UnaryOperator<String> upper = text -> text.toUpperCase(Locale.ROOT);
    UnaryOperator<String> upperKeys =
        text ->
            Pattern.compile("\\w+\"?:|</?\\w+|(?<!xml )\\b\\w+=")
                .matcher(text)
                .replaceAll(key -> upper.apply(key.group()));
    UnaryOperator<String> swapped = text -> text.replaceFirst("(.*\n)(.*\n)(.*\n)", "$3$2$1");
    UnaryOperator<String> backslashes = text -> text.replace("parts/", "Parts\\");
    UnaryOperator<String> spreadsheet =
        text ->
            "Routes (draft);;\n;;\n"
                + commas.apply(text.replaceAll(",(?!\\d+\")|\t", ";")).replace("\n", ";\n;;;\n");
    Stream.Builder<Arguments> edits = Stream.builder();
    BiConsumer<UnaryOperator<String>, String> add =
        (edit, names) ->
            Stream.of(names.split(" ", -1))
                .forEach(name -> edits.add(Arguments.of(Specimen.valueOf(name), edit)));
    add.accept(
        commas, "SCENARIO ROS_YAML CFG MPRIM URDF STL OBJ DAE SRDF SCENE SCENE_TEXT REQUEST");
    add.accept(upper, "MAP SCENARIO ROS_YAML PGM CFG MPRIM JSON STL");
    add.accept(upperKeys, "URDF SRDF SCENE REQUEST");
    add.accept(swapped, "MAP ROS_YAML CFG MPRIM");
    add.accept(backslashes, "CSV ROS_YAML URDF");
    add.accept(spreadsheet, "CSV SCENARIO");
    add.accept(text -> text.replace('\t', ','), "SCENARIO");
    add.accept(text -> text.replace('\t', ' '), "SCENARIO");
    add.accept(text -> text.replaceAll("\\s+", " "), "CFG MPRIM JSON URDF");
    add.accept(text -> text.replace(": ", ":"), "CFG MPRIM");
    add.accept(text -> "# Version 2 of this file\n" + text, "CFG MPRIM ROS_YAML SCENE");
    add.accept(text -> text.replaceAll("(?<=\\d) (?=\\d+( \\d+){2}|\\d+ \\d+\n\\d)", ";"), "CFG");
    add.accept(
        text ->
            text.replace("problem,", " PROBLEM ,")
                .replace("optimal", "Optimal,Notes")
                .replace("27\n", "27,\"two\nlines\"\n"),
        "CSV");
    add.accept(
        text -> text.replace("round the", "\"round\nthe").replace("corner", "corner\""), "CSV");
    return edits.build();
  }

  @ParameterizedTest
  @MethodSource("edits")
  void soDoCaseOrderAndLocale(Specimen specimen, UnaryOperator<String> edit) throws IOException {
    String edited = edit.apply(specimen.text());

    assertThat(edited).isNotEqualTo(specimen.text());
    assertReadAlike(specimen, edited.getBytes(UTF_8));
  }

  @ParameterizedTest
  @EnumSource(names = {"CSV", "ROS_YAML", "URDF"})
  void namesMayHaveSpacesAndAccentsInAnyEncoding(Specimen specimen) throws IOException {
    assumeTrue(
        "UTF-8".equals(System.getProperty("sun.jnu.encoding")), "this locale has no accents");
    String clean = specimen.read(EDGEWISE, Specimen.copyAll(temporary));
    for (Charset charset : List.of(UTF_8, Charset.forName("windows-1252"))) {
      Path folder = Specimen.copyAll(temporary);
      Files.move(folder.resolve("parts"), folder.resolve("1er e\u0301tage"));
      Files.writeString(
          specimen.in(folder), specimen.text().replace("parts/", "1er \u00e9tage/"), charset);
      try (Warnings warnings = new Warnings()) {
        assertThat(specimen.read(EDGEWISE, folder)).isEqualTo(clean);
        assertThat(warnings.all().toString().contains("Windows-1252"))
            .isEqualTo(!charset.equals(UTF_8));
      }
    }
  }

  @Test
  void anImageThatMovedWithItsYamlFileIsFoundWithAWarning() throws IOException {
    Path folder = Specimen.copyAll(temporary);
    String clean = Specimen.ROS_YAML.read(EDGEWISE, Specimen.copyAll(temporary));
    Files.move(Specimen.PGM.in(folder), folder.resolve("hall.pgm"));
    Files.writeString(
        Specimen.ROS_YAML.in(folder), Specimen.ROS_YAML.text().replace("parts/", "/robot/maps/"));

    try (Warnings warnings = new Warnings()) {
      assertThat(Specimen.ROS_YAML.read(EDGEWISE, folder)).isEqualTo(clean);
      assertThat(warnings.all())
          .singleElement()
          .asString()
          .contains("/robot/maps/hall.pgm", "beside");
    }
  }

  @Test
  void anImageThatChangedIsReadAgainThoughItsYamlFileDidNot() throws IOException {
    Path folder = Specimen.copyAll(temporary);
    String before = Specimen.ROS_YAML.read(EDGEWISE, folder);

    Files.writeString(Specimen.PGM.in(folder), Specimen.PGM.text().replace(" 0", " 254"));

    assertThat(Specimen.ROS_YAML.read(EDGEWISE, folder)).isNotEqualTo(before);
  }

  @Test
  void brokenQuotesSpoilOnlyTheirOwnRow() throws IOException {
    Path folder = Specimen.copyAll(temporary);
    Files.writeString(Specimen.CSV.in(folder), Specimen.CSV.text().replace("\"7,5\"", "\"7,5"));

    assertThat(Specimen.CSV.read(EDGEWISE, folder).lines())
        .satisfiesExactly(
            row -> assertThat(row).endsWith("its quotes do not match"),
            row -> assertThat(row).startsWith("round the corner").contains("cost 6.0"));
  }

  @Test
  void aScenarioRowWithABlockedStartIsReportedByLine() throws IOException {
    Path folder = Specimen.copyAll(temporary);
    Files.writeString(
        Specimen.SCENARIO.in(folder), Specimen.SCENARIO.text().replace("3\t2\t1", "2\t2\t1"));

    Run run =
        Run.edgewise(
            "bench grid2d --warm-up 0 --json --problems",
            Specimen.SCENARIO.in(folder).toString(),
            "--out",
            folder.resolve("out").toString());

    assertThat(run.json())
        .map(row -> row.get("status").asText())
        .containsExactly("optimal", "invalid");
    assertThat(run.err()).contains("hall.scen line 3", "--start 2,2 is in collision");
  }

  private void assertReadAlike(Specimen specimen, byte[]... forms) throws IOException {
    String clean = specimen.read(EDGEWISE, Specimen.copyAll(temporary));
    assertThat(clean).contains("cost ");
    for (int index = 0; index < forms.length; index++) {
      Path folder = Specimen.copyAll(temporary);
      Files.write(specimen.in(folder), forms[index]);
      assertThat(specimen.read(EDGEWISE, folder)).as("form %s", index).isEqualTo(clean);
    }
  }
}
