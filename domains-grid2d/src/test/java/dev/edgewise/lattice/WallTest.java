package dev.edgewise.lattice;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewise.api.Evaluator;
import dev.edgewise.api.Outcome;
import dev.edgewise.api.Problem;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.api.Status;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.testing.Warnings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;

/** No footprint and no primitives take a robot into a wall, or through one. */
class WallTest {
  private static final Edgewise EDGEWISE = Edgewise.create();
  private static Warnings unprinted;
  private static final int SIDE = 20;
  private static final double CELL = 0.1;

  @BeforeContainer
  static void open() {
    unprinted = new Warnings();
  }

  @AfterContainer
  static void close() {
    unprinted.close();
    EDGEWISE.close();
  }

  private static Path folder() throws IOException {
    return Files.createDirectories(Path.of("target", "walls"));
  }

  @Example
  void aSlitLetsNoWideRobotThrough() throws IOException {
    LatticeWorld slit =
        LatticeWorld.readSbpl(
            Floor.saveSbpl(folder(), 19, 9, (x, y) -> x == 9 && y != 4 ? 254 : 0),
            Floor.saveMprim(folder()));
    Pose2d start = new Pose2d(0.35, 0.45, 0);
    Pose2d goal = new Pose2d(1.55, 0.45, 0);

    assertThat(status(slit, start, goal)).isEqualTo(Status.OPTIMAL);
    for (double half : new double[] {0.05, 0.15, 0.24, 0.25}) {
      double[][] square = {{half, half}, {-half, half}, {-half, -half}, {half, -half}};
      assertThat(status(slit.withPolygon(square), start, goal))
          .as("%s", half)
          .isEqualTo(Status.NO_PATH);
    }
  }

  /** It holds for every free move from every such state, and so for every path. */
  @Property(tries = 20, seed = "1")
  void everyStateOnAPathWouldBeAcceptedAsAStart(@ForAll long seed, @ForAll boolean isSbpl)
      throws Exception {
    Random random = new Random(seed);
    byte[] cells = new byte[SIDE * SIDE];
    random.ints(5, 0, cells.length).forEach(cell -> cells[cell] = 100);
    Path moves = primitives(random);
    Path env =
        Floor.saveSbpl(
            folder(), SIDE, SIDE, (x, y) -> cells[y * SIDE + x] > 0 ? 254 : random.nextInt(3));
    Files.writeString(
        env,
        Files.readString(env)
            .replace("circumscribed_thresh: 0", "circumscribed_thresh: " + random.nextInt(3)));
    LatticeWorld world =
        withRobot(
            isSbpl
                ? LatticeWorld.readSbpl(env, moves)
                : LatticeWorld.ofOccupancyGrid(cells, SIDE, SIDE, CELL, new Pose2d(0, 0, 0))
                    .withPrimitives(moves),
            random);
    List<GridPose> starts =
        IntStream.range(0, 4 * cells.length)
            .mapToObj(at -> new GridPose(at / 4 % SIDE, at / 4 / SIDE, at % 4))
            .filter(state -> world.fits(world.lattice().poseOf(state)))
            .toList();
    Pose2d any = world.lattice().poseOf(starts.get(0));
    Problem<GridPose, MotionPrimitive> problem = world.problem(any, any);

    List<GridPose> ends = new ArrayList<>();
    Evaluator<GridPose, MotionPrimitive> evaluator = problem.actionSet().openEvaluator();
    for (GridPose start : starts) {
      for (MotionPrimitive move : problem.actionSet().actions(start)) {
        if (evaluator.evaluate(start, move) instanceof Outcome.Reached) {
          ends.add(move.from(start));
        }
      }
    }

    assertThat(ends).isNotEmpty().allMatch(end -> world.fits(world.lattice().poseOf(end)));
  }

  /** The wall is one cell thick, and on a slant its cells meet only at their corners. */
  @Property(tries = 10, seed = "2")
  void noMoveCrossesAThinWall(@ForAll long seed, @ForAll boolean isSlanted) throws IOException {
    Random random = new Random(seed);
    Path env =
        Floor.saveSbpl(folder(), SIDE, SIDE, (x, y) -> x == (isSlanted ? y : SIDE / 2) ? 254 : 0);
    LatticeWorld point = LatticeWorld.readSbpl(env, primitives(random));
    LatticeWorld world = random.nextBoolean() ? point : withRobot(point, random);

    assertThat(status(world, new Pose2d(0.45, 1.55, 0), new Pose2d(1.55, 0.45, 0)))
        .isEqualTo(Status.NO_PATH);
  }

  private static Status status(LatticeWorld world, Pose2d start, Pose2d goal) {
    return EDGEWISE
        .plan(
            world.withGuidance(LatticeWorld.Guidance.EUCLIDEAN).problem(start, goal),
            SearchOptions.defaults().withPlanner("wastar"))
        .status();
  }

  /** Its sizes are halves of cells, where rounding decides. */
  private static LatticeWorld withRobot(LatticeWorld world, Random random) {
    double[] reach = random.ints(4, 1, 6).mapToDouble(halves -> halves * 5 / 100.0).toArray();
    LatticeWorld padded = world.withPadding(random.nextInt(4) == 0 ? 0.05 : 0);
    return switch (random.nextInt(4)) {
      case 0 -> padded.withRadius(reach[0]);
      case 1 ->
          padded.withPolygon(
              new double[][] {
                {reach[0], 0}, {-reach[1], reach[2]}, {0, 0}, {-reach[1], -reach[3]}
              });
      default ->
          padded.withPolygon(
              new double[][] {
                {reach[0], reach[1]},
                {-reach[2], reach[1]},
                {-reach[2], -reach[3]},
                {reach[0], -reach[3]}
              });
    };
  }

  /** Steps and leaps in any direction, with few poses, whose ends lie beside their states. */
  private static Path primitives(Random random) throws IOException {
    int each = 10;
    StringBuilder text =
        new StringBuilder(
            "resolution_m: 0.1\nnumberofangles: 4\ntotalnumberofprimitives: " + 4 * each + "\n");
    for (int number = 0; number < 4 * each; number++) {
      int heading = number / each;
      int turn = random.nextInt(3) - 1;
      int most = random.nextBoolean() ? 1 : 6;
      int dx = random.nextInt(-most, most + 1);
      int dy = random.nextInt(-most, most + 1);
      int poses = 2 + random.nextInt(3);
      double slack = random.nextBoolean() ? 0 : 0.06;
      text.append(
          "primID: %s\nstartangle_c: %s\nendpose_c: %s %s %s\nadditionalactioncostmult: 1\nintermediateposes: %s\n"
              .formatted(number % each, heading, dx, dy, (heading + turn + 4) % 4, poses));
      for (int pose = 0; pose < poses; pose++) {
        double share = pose / (poses - 1.0);
        text.append(
            "%s %s %s\n"
                .formatted(
                    CELL * dx * share + slack * (random.nextDouble() - 0.5),
                    CELL * dy * share + slack * (random.nextDouble() - 0.5),
                    (heading + turn * share) * Math.PI / 2 + slack));
      }
    }
    return Files.writeString(Files.createTempFile(folder(), "moves", ".mprim"), text);
  }
}
