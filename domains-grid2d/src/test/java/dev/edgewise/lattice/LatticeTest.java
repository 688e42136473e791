package dev.edgewise.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.edgewise.api.ActionSet;
import dev.edgewise.api.CostFunction;
import dev.edgewise.api.InvalidInputException;
import dev.edgewise.api.Result;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.api.Solution;
import dev.edgewise.api.Status;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.grid2d.internal.ros.RosMap;
import dev.edgewise.grid2d.internal.ros.RosMapFile;
import dev.edgewise.spi.CostProvider;
import dev.edgewise.spi.StateCodec;
import dev.edgewise.spi.io.InputFile;
import dev.edgewise.testing.Images;
import dev.edgewise.testing.Warnings;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LatticeTest {
  private static final Edgewise EDGEWISE = Edgewise.create();
  private static final List<String> OPEN = Collections.nCopies(30, ".".repeat(40));

  @TempDir Path folder;

  @AfterAll
  static void close() {
    EDGEWISE.close();
  }

  private Map<String, String> on(List<String> rows, String... more) throws IOException {
    Map<String, String> options =
        new HashMap<>(
            Map.of(
                "map",
                Floor.save(folder, 0.1, "0, 0, 0", rows).toString(),
                "start",
                "0.55,1.55,0",
                "goal",
                "3.45,1.55,0"));
    for (int at = 0; at < more.length; at += 2) {
      options.put(more[at], more[at + 1]);
    }
    return options;
  }

  /** A wall across the middle, with a gap around y = 1.55 m. */
  private static List<String> wall(char material, int gap) {
    return IntStream.range(0, 30)
        .mapToObj(
            row ->
                ".".repeat(20) + (2 * Math.abs(row - 14) < gap ? '.' : material) + ".".repeat(19))
        .toList();
  }

  private static Solution<GridPose, MotionPrimitive> best(Map<String, String> options) {
    Result<GridPose, MotionPrimitive> result = Floor.plan(EDGEWISE, options);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    return result.best().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"polygon, obstacles", "polygon, euclidean", "radius, obstacles", "radius, euclidean"})
  void aRobotFiveCellsWideFitsAGapOfFiveAndNotOfThree(String shape, String heuristic)
      throws IOException {
    String size = shape.equals("radius") ? "0.25" : Floor.rectangle(0.5, 0.5);

    assertThat(Floor.plan(EDGEWISE, on(wall('#', 3), shape, size, "heuristic", heuristic)).status())
        .isEqualTo(Status.NO_PATH);
    assertThat(best(on(wall('#', 5), shape, size, "heuristic", heuristic)).cost())
        .isCloseTo(2.9, within(1e-9));
  }

  @Test
  void aPointDoesNotSlipBetweenCellsThatShareACorner() throws IOException {
    List<String> diagonal =
        IntStream.range(0, 30)
            .mapToObj(row -> ".".repeat(row + 2) + "#" + ".".repeat(37 - row))
            .toList();

    assertThat(Floor.plan(EDGEWISE, on(diagonal)).status()).isEqualTo(Status.NO_PATH);
  }

  @Test
  void unknownCellsBlockUnlessTheyAreDeclaredFree() throws IOException {
    assertThat(Floor.plan(EDGEWISE, on(wall('?', 0))).status()).isEqualTo(Status.NO_PATH);
    assertThat(best(on(wall('?', 0), "unknown", "free")).cost()).isCloseTo(2.9, within(1e-9));
    assertThatThrownBy(() -> best(on(wall('?', 0), "goal", "2.05,1,0")))
        .hasMessageContaining("unless unknown is free");
  }

  @Test
  void partlyOccupiedCellsCostOrBlockOnRequest() throws IOException {
    assertThat(best(on(wall('~', 0))).cost()).isCloseTo(2.9, within(1e-9));
    assertThat(best(on(wall('~', 0), "cost", "occupancy")).cost())
        .isCloseTo(2.9 + 0.2 * 1.5, within(1e-9));
    assertThat(Floor.plan(EDGEWISE, on(wall('~', 0), "lethal", "50")).status())
        .isEqualTo(Status.NO_PATH);
  }

  @Test
  void theOppositeHeadingIsARealTurnWhichNeedsRoom() throws IOException {
    List<String> corridor =
        IntStream.range(0, 30)
            .mapToObj(row -> (Math.abs(row - 14) < 4 ? "." : "#").repeat(40))
            .toList();
    String[] turn = {
      "start", "2.05,1.55,0", "goal", "2.05,1.55,3.1416", "polygon", Floor.rectangle(0.7, 0.3)
    };

    Solution<GridPose, MotionPrimitive> path = best(on(OPEN, turn));

    assertThat(path.cost()).isCloseTo(0.5 * Math.PI, within(1e-9));
    assertThat(path.states()).hasSize(9);
    assertThat(Floor.plan(EDGEWISE, on(corridor, turn)).status()).isEqualTo(Status.NO_PATH);
  }

  @Test
  void whileReversingAPoseGivesTheWayTheRobotFaces() throws IOException {
    Map<String, String> options =
        on(OPEN, "start", "2.05,1.55,0", "goal", "1.55,1.55,0", "turning-radius", "0.4");
    StateCodec<GridPose> codec = Floor.load(EDGEWISE, options).domain().codec();

    assertThat(best(options).states())
        .map(codec::toText)
        .startsWith("2.05,1.55,0", "1.95,1.55,0")
        .allMatch(pose -> pose.endsWith(",0"));
    assertThat(best(options).cost()).isCloseTo(2 * 0.5, within(1e-9));
    options.putAll(Map.of("reverse", "false", "turn-cost", "0"));
    assertThat(best(options).cost())
        .as("a loop at its turning radius")
        .isCloseTo(2 * Math.PI * 0.4 + 0.5, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.4, 1, 7.3, 60})
  void aCarNeverTurnsTighterThanItsRadiusNorSlides(double radius) throws IOException {
    ActionSet<GridPose, MotionPrimitive> moves =
        Floor.load(EDGEWISE, on(OPEN, "turning-radius", "" + radius)).problem().actionSet();
    for (int heading = 0; heading < 16; heading++) {
      assertThat(moves.actions(new GridPose(0, 0, heading))).hasSize(11);
      for (MotionPrimitive move : moves.actions(new GridPose(0, 0, heading))) {
        for (int index = 1; index < move.poses().size(); index++) {
          Pose2d from = move.poses().get(index - 1);
          Pose2d to = move.poses().get(index);
          double turn = Math.IEEEremainder(to.theta() - from.theta(), 2 * Math.PI);
          double facing = from.theta() + turn / 2;
          assertThat(2 * radius * Math.sin(Math.abs(turn) / 2))
              .isLessThan(Math.hypot(to.x() - from.x(), to.y() - from.y()) + 1e-9);
          assertThat(
                  (to.y() - from.y()) * Math.cos(facing) - (to.x() - from.x()) * Math.sin(facing))
              .isCloseTo(0, within(1e-9));
        }
      }
    }
  }

  @Test
  void toleranceWidensTheGoalWhoseCentreMayThenBeBlocked() throws IOException {
    assertThat(best(on(wall('#', 0), "goal", "2.05,1.55,0", "tolerance", "0.3")).cost())
        .isCloseTo(1.2, within(1e-9));
    assertThat(best(on(OPEN, "goal", "3.45,1.55,0.8", "heading-tolerance", "0.8")).cost())
        .isCloseTo(2.9, within(1e-9));
    assertThat(best(on(OPEN, "goal", "3.45,1.55,0.8", "heading-tolerance", "0.7")).cost())
        .isGreaterThan(2.91);
  }

  @Test
  void theClearanceCostKeepsAwayFromWalls() throws IOException {
    String[] alongTheEdge = {
      "start", "0.55,0.25,0", "goal", "3.45,0.25,0", "radius", "0.2", "cost", "base"
    };
    assertThat(best(on(OPEN, alongTheEdge)).states()).allMatch(pose -> pose.y() == 2);

    alongTheEdge[7] = "clearance";
    assertThat(best(on(OPEN, alongTheEdge)).states()).anyMatch(pose -> pose.y() >= 6);
  }

  @Test
  void primitivesMustBeForTheMapsResolution() throws IOException {
    Map<String, String> options = on(OPEN, "start", "0.1,0.1,0", "goal", "0.1,0.1,0");
    options.put("map", Floor.save(folder, 0.025, "0, 0, 0", OPEN).toString());
    options.put(
        "primitives",
        Files.writeString(folder.resolve("coarse.mprim"), stepOf(0.1, 0.1)).toString());
    assertThatThrownBy(() -> best(options))
        .hasMessageContainingAll("coarse.mprim line 1", "0.1 m", "0.025 m");

    options.put("map", Floor.save(folder, 0.02500000037, "0, 0, 0", OPEN).toString());
    options.put(
        "primitives",
        Files.writeString(folder.resolve("fine.mprim"), stepOf(0.025, 0.025)).toString());
    assertThat(best(options).cost()).isZero();
  }

  @Test
  void aPrimitiveMustEndWhereItSays() throws IOException {
    Path file = Files.writeString(folder.resolve("long.mprim"), stepOf(0.1, 0.3));

    assertThatThrownBy(() -> best(on(OPEN, "primitives", file.toString())))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("long.mprim line 10", "line 6", "end at 1 0 0", "is at 3 0 0");
  }

  private static String stepOf(double resolution, double lastX) {
    return "resolution_m: %s\nnumberofangles: 1\ntotalnumberofprimitives: 1\nprimID: 0\nstartangle_c: 0\nendpose_c: 1 0 0\nadditionalactioncostmult: 1\nintermediateposes: 2\n0 0 0\n%s 0 0\n"
        .formatted(resolution, lastX);
  }

  /** It may skip a dear cell, as SBPL looks only at its poses. The heuristic must know that. */
  @Test
  void aPrimitiveWithFewPosesLeapsNoWall() throws IOException {
    String leap =
        Files.writeString(
                folder.resolve("leap.mprim"), stepOf(0.1, 2.9).replace("_c: 1 0", "_c: 29 0"))
            .toString();
    String env = Files.writeString(folder.resolve("wall.cfg"), environment(0)).toString();

    String mud =
        Files.writeString(folder.resolve("mud.cfg"), environment(0).replace("254 ", "200 "))
            .toString();

    assertThat(best(Map.of("env", mud, "primitives", leap)).cost()).isEqualTo(2900);
    assertThat(Floor.plan(EDGEWISE, Map.of("env", env, "primitives", leap)).status())
        .isEqualTo(Status.NO_PATH);
    assertThat(Floor.plan(EDGEWISE, on(wall('#', 0), "primitives", leap)).status())
        .isEqualTo(Status.NO_PATH);
  }

  @ParameterizedTest
  @CsvSource({"0, false", "128, true"})
  void thresholdsThatLeaveTheFootprintUncheckedGetAWarning(int threshold, boolean warns)
      throws IOException {
    Path env = Files.writeString(folder.resolve("wall.cfg"), environment(threshold));
    try (Warnings warnings = new Warnings()) {
      Floor.load(EDGEWISE, Map.of("env", env.toString(), "radius", "0.25"));

      assertThat(warnings.all())
          .hasSize(warns ? 1 : 0)
          .allMatch(warning -> warning.contains("circumscribed_thresh 128"));
    }
  }

  private static String environment(int circumscribed) {
    return "discretization(cells): 40 30\nobsthresh: 254\ncost_inscribed_thresh: 253\ncost_possibly_circumscribed_thresh: "
        + circumscribed
        + "\ncellsize(meters): 0.1\nnominalvel(mpersecs): 1\ntimetoturn45degsinplace(secs): 2\nstart(meters,rads): 0.55 1.55 0\nend(meters,rads): 3.45 1.55 0\nenvironment:\n"
        + String.join("\n", wall('#', 0)).replace(".", "0 ").replace("#", "254 ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "start | 9,1,0 | --start 9,1,0 is off the map",
        "goal | 2.05,1,0 | --goal 2.05,1,0 is in collision",
        "radius | 0.6 | --start 0.55,1.55,0 is in collision",
        "start | 1,1 | --start: a pose is",
        "radius | 300 | --radius is in metres",
        "polygon | 1,1 -1,-1 1,-1 -1,1 | crosses itself",
        "polygon | 0,2,0,1 -0,2,0,1 -0,2,-0,1 | a polygon is",
        "env | builtin:yard.yaml | not both",
        "map | builtin:yard.png | give the YAML file"
      })
  void badOptionsAreNamed(String option, String value, String message) {
    assertThatThrownBy(() -> best(on(wall('#', 0), option, value)))
        .isInstanceOfSatisfying(
            InvalidInputException.class,
            refusal -> assertThat(refusal.commandLineMessage()).contains(message));
  }

  /** It is too small for a GIF, and a JPEG would blur it. */
  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"GIF", "JPEG"})
  void onePictureGivesTheSameCellsInEveryForm(Images.Form form) throws IOException {
    int grey = form.name().startsWith("ONE_BIT") ? 0 : 205;
    // The first pixel is a line feed, which a careless reader takes for part of a PGM's header.
    Files.write(
        folder.resolve("p.img"),
        form.save(3, 2, (x, y) -> new int[] {10, 255, grey, 254, 254, 0}[3 * y + x]));
    Path yaml =
        Files.writeString(
            folder.resolve("p.yaml"),
            "image: p.img\nresolution: 0.1\norigin: [0, 0, 0]\nnegate: 0\noccupied_thresh: 0.65\nfree_thresh: 0.196\n");

    RosMap map = RosMapFile.read(InputFile.of(yaml));

    assertThat(IntStream.range(0, 6).map(at -> map.occupancy(at % 3, 1 - at / 3)))
        .containsExactly(100, 0, grey == 0 ? 100 : -1, 0, 0, 100);
  }

  @Test
  void grid2dTakesARosMapWithRowsFromTheTop() throws IOException {
    Path map = Floor.save(folder, 0.1, "0, 0, 0", List.of(".?.", ".#.", "..."));
    Map<String, String> options =
        new HashMap<>(Map.of("map", map.toString(), "start", "0,0", "goal", "2,0"));
    assertThat(
            EDGEWISE
                .plan(EDGEWISE.load("grid2d", options).problem(), SearchOptions.defaults())
                .best()
                .orElseThrow()
                .cost())
        .isEqualTo(6);

    options.put("unknown", "free");
    assertThat(
            EDGEWISE
                .plan(EDGEWISE.load("grid2d", options).problem(), SearchOptions.defaults())
                .best()
                .orElseThrow()
                .cost())
        .isEqualTo(2);
  }

  /** Dearer north of y = 1.5 m in the map's frame. */
  static final class Northern implements CostFunction<GridPose, MotionPrimitive> {
    private final Lattice lattice;

    @Inject
    Northern(Lattice lattice) {
      this.lattice = lattice;
      assertThat(List.of(lattice.width(), lattice.height(), lattice.resolution()))
          .containsExactly(40, 30, 0.1);
      assertThat(lattice.isFree(20, 15) && !lattice.isFree(20, 16)).isTrue();
      assertThat(lattice.stateAt(new Pose2d(2.01, 1.59, 1.5))).isEqualTo(new GridPose(20, 15, 4));
    }

    @Override
    public double cost(GridPose from, MotionPrimitive move, GridPose to, double base) {
      return lattice.poseOf(to).y() > 1.5 ? 1.01 * base : base;
    }
  }

  @Test
  void aPlugInCanInjectTheLattice() throws IOException {
    try (Edgewise extended =
        Edgewise.builder()
            .plugin(new CostProvider("lattice", "northern", "", Northern.class) {})
            .build()) {
      assertThat(
              Floor.plan(extended, on(wall('#', 1), "cost", "northern"))
                  .best()
                  .orElseThrow()
                  .cost())
          .isCloseTo(1.01 * 2.9, within(1e-9));
    }
  }

  @Test
  void aMapOfOnesOwnTakesNothingFromTheSamples() throws IOException {
    assertThat(EDGEWISE.catalog().problems("lattice", on(OPEN)))
        .singleElement()
        .satisfies(options -> assertThat(options).containsOnlyKeys("map", "start", "goal"));
  }
}
