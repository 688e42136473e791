package dev.edgewise.it.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.testing.Places;
import dev.edgewise.testing.Run;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every reader refuses what is beyond its limits, in a heap of 256 MB. */
class LimitsTest {
  @Test
  @Tag("thorough")
  void bombsAreRefusedByName(@TempDir Path folder) {
    Run run =
        Run.java(
            "-Xmx256m",
            "-XX:+UseSerialGC",
            "-Dedgewise.root=" + Places.root(),
            Bombs.class.getName(),
            folder.toString());

    assertThat(run.err()).isEmpty();
    assertThat(run.out().lines())
        .hasSize(Bombs.all().size())
        .allMatch(line -> line.startsWith("refused"), "refused");
  }

  /** A file of a head, then many copies of a body with their numbers in place of '§'. */
  record Bomb(Specimen specimen, String head, String body, int copies, String refusal) {
    void write(Path file) throws IOException {
      boolean isBinary = head.chars().anyMatch(c -> c < '\t');
      try (OutputStream out = Files.newOutputStream(file);
          Writer text =
              new BufferedWriter(
                  new OutputStreamWriter(
                      isBinary ? out : new Quick(out), StandardCharsets.ISO_8859_1))) {
        text.write(head);
        for (int copy = 0; copy < copies; copy++) {
          text.write(body.contains("§") ? body.replace("§", Integer.toString(copy)) : body);
        }
      }
    }
  }

  private static final class Quick extends GZIPOutputStream {
    Quick(OutputStream out) throws IOException {
      super(out);
      def.setLevel(1);
    }
  }

  static final class Bombs {
    private Bombs() {}

    static List<Bomb> all() {
      String robot = "<robot name='r'>";
      String header = "resolution_m: 0.5\nnumberofangles: 4\ntotalnumberofprimitives: ";
      String primitive =
          "primID: 0 startangle_c: 0 endpose_c: 0 0 0 additionalactioncostmult: 1 intermediateposes: ";
      List<Bomb> bombs =
          new ArrayList<>(
              List.of(
                  new Bomb(
                      Specimen.MAP, "height 2000000000\nwidth 9\nmap\n", "", 0, "from 1 to 16384"),
                  new Bomb(Specimen.MAP, "height 16384\nwidth 16384\nmap\n", "", 0, "ends after 0"),
                  new Bomb(Specimen.MAP, "", "type octile\n", 100_000, "too many lines"),
                  new Bomb(
                      Specimen.SCENARIO,
                      "version 1\n",
                      "0 hall.map 8 6 § § § § 1.§\n",
                      150_000,
                      "too many problems"),
                  new Bomb(
                      Specimen.CSV,
                      "problem,start,goal\n",
                      "p§,§,-§\n",
                      150_000,
                      "too many problems"),
                  new Bomb(
                      Specimen.CSV,
                      "problem\n",
                      "§" + "x".repeat(16_000) + "\n",
                      2000,
                      "file is too long"),
                  new Bomb(
                      Specimen.CFG,
                      "discretization(cells): 16384 16384\n",
                      "",
                      0,
                      "limit in this heap"),
                  new Bomb(
                      Specimen.CFG,
                      "discretization(cells): 2000000000 2000000000\n",
                      "",
                      0,
                      "16384 on a side"),
                  new Bomb(
                      Specimen.CFG,
                      "discretization(cells): 4000 4000 obsthresh: 1 cost_inscribed_thresh: 1 cost_possibly_circumscribed_thresh: 0 cellsize: 1 nominalvel: 1 timetoturn45degsinplace: 1 environment:",
                      " ".repeat(60_000) + "0",
                      4600,
                      "unpacked"),
                  new Bomb(Specimen.MPRIM, header + "2000000000", "", 0, "from 1 to 20000"),
                  new Bomb(
                      Specimen.MPRIM,
                      header + "1 " + primitive + "2000000000",
                      "",
                      0,
                      "from 1 to 500000"),
                  new Bomb(
                      Specimen.MPRIM,
                      header + "1 " + primitive + "2 1e9 0 0 0 0 0",
                      "",
                      0,
                      "2048 cells"),
                  new Bomb(
                      Specimen.MPRIM,
                      header + "9999 ",
                      primitive + "400 " + "0 0 0\n".repeat(400),
                      2000,
                      "too many poses"),
                  new Bomb(Specimen.PGM, "P5 16384 16384 255 \0", "", 0, "limit in this heap"),
                  new Bomb(Specimen.PGM, "P5 4000 4000 255 \0", "", 0, "ends before"),
                  new Bomb(Specimen.PGM, "P5 8 6 255 \0", "\0".repeat(1 << 20), 40, "too large"),
                  new Bomb(Specimen.PGM, "P2 100000 100000 255", "", 0, "16384 on a side"),
                  new Bomb(Specimen.PGM, "P1 16384 16384 0", "", 0, "limit in this heap"),
                  new Bomb(Specimen.PGM, "P4 16384 16384 \0", "", 0, "limit in this heap"),
                  new Bomb(Specimen.PGM, "P6 4000 4000 65535 \0", "", 0, "ends before"),
                  new Bomb(Specimen.PGM, "P5 8 6 255 ", "x".repeat(1 << 20), 300, "too large"),
                  new Bomb(
                      Specimen.PGM,
                      "GIF89a\1\0\1\0\0\0\0,\0\0\0\0\0@\0@\0\2",
                      "",
                      0,
                      "limit in this heap"),
                  new Bomb(Specimen.PGM, png(16_000), "", 0, "limit in this heap"),
                  new Bomb(Specimen.PGM, png(1_000_000), "", 0, "16384 on a side"),
                  new Bomb(Specimen.JSON, "{\"a\":", "[", 100_000, "nested too deeply"),
                  new Bomb(Specimen.JSON, "{\"a\":[", "{\"§\":1},", 400_000, "500000 values"),
                  new Bomb(
                      Specimen.URDF,
                      "<!DOCTYPE robot [<!ENTITY a 'aaaa'>]>" + robot,
                      "&a;",
                      9,
                      "DOCTYPE"),
                  new Bomb(Specimen.URDF, robot, "<a>", 100_000, "maxElementDepth"),
                  new Bomb(Specimen.URDF, robot, "<a/>", 2_000_000, "tags and attributes"),
                  new Bomb(
                      Specimen.SRDF, robot, "<group name='§'/>", 300_000, "tags and attributes"),
                  new Bomb(
                      Specimen.STL, "\0".repeat(80) + "\u00ff\u00ff\u00ff\u007f", "", 0, "500000"),
                  new Bomb(
                      Specimen.STL, "solid\n", "vertex 1 2 3\n", 1_600_000, "too many triangles"),
                  new Bomb(
                      Specimen.OBJ,
                      "v 0 0 0\n",
                      "f" + " 1".repeat(4000) + "\n",
                      1000,
                      "too many triangles")));
      bombs.addAll(ofMeshes());
      for (Specimen yaml : List.of(Specimen.ROS_YAML, Specimen.SCENE, Specimen.REQUEST)) {
        bombs.add(new Bomb(yaml, "a: ", "[", 100_000, "nested too deeply"));
      }
      bombs.add(new Bomb(Specimen.ROS_YAML, "a:\n", "- {k: §}\n", 400_000, "500000 values"));
      bombs.add(new Bomb(Specimen.ROS_YAML, "a: ", "x", 8_000_000, "'image' is missing"));
      String mesh = "cell\n* a\n1\nmesh\n";
      bombs.add(new Bomb(Specimen.SCENE_TEXT, mesh + "3 2000000000\n", "", 0, "to 500000"));
      bombs.add(new Bomb(Specimen.SCENE_TEXT, mesh + "1500000 500000\n", "", 0, "file ends"));
      String ball = "* §\n1\nsphere\n1\n0 0 0\n0 0 0 1\n0 0 0 0\n";
      bombs.add(new Bomb(Specimen.SCENE_TEXT, "cell\n", ball, 3000, "too many shapes"));
      bombs.add(new Bomb(Specimen.SCENE, "", "world: {}\n---\n", 2000, "too many messages"));
      String removal = "  - {id: a§, operation: remove}\n";
      bombs.add(
          new Bomb(
              Specimen.SCENE,
              "world:\n  collision_objects:\n",
              removal,
              11_000,
              "too many operations"));
      for (Specimen any : Specimen.values()) {
        bombs.add(new Bomb(any, "", " ".repeat(1 << 20), 20, "the limit is"));
      }
      return bombs;
    }

    private static List<Bomb> ofMeshes() {
      String nodes =
          IntStream.range(0, 40)
              .mapToObj(
                  level ->
                      "<node id='n%s'>%s</node>"
                          .formatted(
                              level, "<instance_node url='#n%s'/>".formatted(level + 1).repeat(2)))
              .collect(
                  Collectors.joining(
                      "", "<COLLADA><visual_scene>", "<node id='n40'/></visual_scene></COLLADA>"));
      String strip =
          """
          <COLLADA><visual_scene><instance_geometry url='#g'/></visual_scene><geometry id='g'><mesh>
          <source id='s'><float_array>%s</float_array><technique_common><accessor/></technique_common></source>
          <vertices><input semantic='POSITION' source='#s'/></vertices>
          <tristrips><input semantic='VERTEX'/><p>%s</p></tristrips></mesh></geometry></COLLADA>""";
      String numbers = "0 ".repeat(3_000_000);
      return List.of(
          new Bomb(Specimen.DAE, nodes, "", 0, "1000000 elements"),
          new Bomb(Specimen.DAE, strip.formatted(numbers, numbers), "", 0, "too many triangles"),
          new Bomb(Specimen.DAE, strip.formatted(numbers + numbers, ""), "", 0, "too many numbers"),
          new Bomb(
              Specimen.OBJ,
              "v 0 0 0\nv 9 0 0\nv 1 1 0\nv 0 9 0\n",
              "f" + " 1 2 3 4".repeat(1000) + "\n",
              100,
              "large concave faces"));
    }

    public static void main(String[] arguments) throws IOException {
      try (Edgewise edgewise = Edgewise.create()) {
        for (Bomb bomb : all()) {
          Path folder = Specimen.copyAll(Path.of(arguments[0]));
          bomb.write(bomb.specimen.in(folder));
          long start = System.nanoTime();
          try {
            System.out.println(
                "READ " + bomb.specimen + " " + bomb.specimen.read(edgewise, folder).length());
          } catch (InvalidInputException e) {
            String verdict = e.getMessage().contains(bomb.refusal) ? "refused" : "MISNAMED";
            System.out.println(
                verdict
                    + " in "
                    + (System.nanoTime() - start) / 1_000_000
                    + " ms: "
                    + e.getMessage());
          }
        }
      }
    }

    /** The header of a square PNG with four 16-bit samples per pixel. */
    private static String png(int side) {
      ByteBuffer chunk =
          ByteBuffer.allocate(21)
              .put("IHDR".getBytes(UTF_8))
              .putInt(side)
              .putInt(side)
              .put(new byte[] {16, 6, 0, 0, 0});
      CRC32 crc = new CRC32();
      crc.update(chunk.array(), 0, 17);
      return "\u0089PNG\r\n\u001a\n\0\0\0\r"
          + new String(chunk.putInt((int) crc.getValue()).array(), StandardCharsets.ISO_8859_1);
    }
  }
}
