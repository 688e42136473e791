package dev.edgewise.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edgewise.api.Evaluator;
import dev.edgewise.api.Outcome;
import dev.edgewise.api.Problem;
import dev.edgewise.api.Status;
import dev.edgewise.engine.Edgewise;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterContainer;

class PaddingTest {
  private static final Edgewise EDGEWISE = Edgewise.create();
  private static final int SIDE = 61;
  private static final double CELL = 0.1;
  private static final Rectangle2D POST = new Rectangle2D.Double(3, 3, CELL, CELL);

  @AfterContainer
  static void close() {
    EDGEWISE.close();
  }

  /** Held to distances that share no code with the swept cells. */
  @Property(tries = 6, seed = "1")
  void aMoveIsFreeExactlyIfItKeepsItsDistance(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    double padding = random.nextDouble(0.01, 0.4);
    double[][] star =
        IntStream.range(0, 5)
            .mapToObj(
                at -> {
                  double ray = random.nextDouble(0.1, 0.5);
                  return new double[] {
                    ray * Math.cos(0.4 * Math.PI * at), ray * Math.sin(0.4 * Math.PI * at)
                  };
                })
            .toArray(double[][]::new);
    LatticeWorld world =
        LatticeWorld.ofOccupancyGrid(new byte[SIDE * SIDE], SIDE, SIDE, CELL, new Pose2d(0, 0, 0))
            .withBlocked(POST.getMinX(), POST.getMinY(), POST.getMaxX(), POST.getMaxY())
            .withPadding(padding)
            .withPolygon(star);
    Problem<GridPose, MotionPrimitive> problem =
        world.problem(new Pose2d(1, 1, 0), new Pose2d(1, 1, 0));
    Evaluator<GridPose, MotionPrimitive> evaluator = problem.actionSet().openEvaluator();
    int heading = random.nextInt(16);

    List<Boolean> verdicts = new ArrayList<>();
    for (int trial = 0; trial < 30; trial++) {
      GridPose from = new GridPose(random.nextInt(20, 41), random.nextInt(20, 41), heading);
      Pose2d place = world.lattice().poseOf(from);
      double standing = gap(star, place);
      assertThat(world.fits(place) ? standing - padding : padding - standing).isGreaterThan(-1e-3);
      for (MotionPrimitive move : problem.actionSet().actions(from)) {
        double least = leastGap(star, place, move.poses());
        boolean isFree = evaluator.evaluate(from, move) instanceof Outcome.Reached;
        assertThat(isFree ? least - padding : padding - least)
            .isGreaterThan(isFree ? -1e-3 : -1e-2);
        verdicts.add(isFree);
      }
    }
    assertThat(verdicts).contains(true, false);
  }

  private static double leastGap(double[][] corners, Pose2d place, List<Pose2d> poses) {
    double least = Double.POSITIVE_INFINITY;
    for (int index = 1; index < poses.size(); index++) {
      Pose2d a = poses.get(index - 1);
      Pose2d b = poses.get(index);
      for (double share = 0; share <= 1; share += 0.125) {
        double turn = Math.IEEEremainder(b.theta() - a.theta(), 2 * Math.PI);
        least =
            Math.min(
                least,
                gap(
                    corners,
                    new Pose2d(
                        place.x() + a.x() + share * (b.x() - a.x()),
                        place.y() + a.y() + share * (b.y() - a.y()),
                        a.theta() + share * turn)));
      }
    }
    return least;
  }

  private static double gap(double[][] corners, Pose2d pose) {
    AffineTransform place = AffineTransform.getTranslateInstance(pose.x(), pose.y());
    place.rotate(pose.theta());
    Path2D body = new Path2D.Double();
    double least = Double.POSITIVE_INFINITY;
    for (int at = 0; at < corners.length; at++) {
      double[] next = corners[(at + 1) % corners.length];
      Point2D a = place.transform(new Point2D.Double(corners[at][0], corners[at][1]), null);
      Line2D side =
          new Line2D.Double(a, place.transform(new Point2D.Double(next[0], next[1]), null));
      body.append(side, /* connect= */ true);
      least =
          Math.min(
              least,
              a.distance(
                  Math.max(POST.getMinX(), Math.min(POST.getMaxX(), a.getX())),
                  Math.max(POST.getMinY(), Math.min(POST.getMaxY(), a.getY()))));
      for (int corner = 0; corner < 4; corner++) {
        least =
            Math.min(
                least,
                side.ptSegDist(
                    POST.getX() + CELL * (corner & 1), POST.getY() + CELL * (corner >> 1)));
      }
    }
    return body.intersects(POST) ? 0 : least;
  }

  @Example
  void aDoorMustHoldTheRobotAndItsPadding() throws IOException {
    Path folder = Files.createDirectories(Path.of("target", "padding"));
    List<String> rows =
        IntStream.range(0, 15)
            .mapToObj(y -> ".".repeat(15) + (Math.abs(y - 7) < 3 ? '.' : '#') + ".".repeat(14))
            .toList();
    Map<String, Path> maps =
        Map.of(
            "map", Floor.save(folder, CELL, "0, 0, 0", rows),
            "env",
                Floor.saveSbpl(folder, 30, 15, (x, y) -> rows.get(y).charAt(x) == '#' ? 254 : 0));
    for (String kind : maps.keySet()) {
      Map<String, String> options =
          new HashMap<>(
              Map.of(
                  kind,
                  String.valueOf(maps.get(kind)),
                  "start",
                  "0.55,0.75,0",
                  "goal",
                  "2.45,0.75,0",
                  "radius",
                  "0.1"));

      options.put("padding", "0.15");
      assertThat(Floor.plan(EDGEWISE, options).status()).as(kind).isEqualTo(Status.OPTIMAL);
      options.put("padding", "0.16");
      assertThat(Floor.plan(EDGEWISE, options).status()).as(kind).isEqualTo(Status.NO_PATH);
      options.put("goal", "1.55,0.75,0");
      assertThatThrownBy(() -> Floor.plan(EDGEWISE, options))
          .hasMessageContainingAll("goal", "padding 0.16");
      options.put("padding", "50");
      assertThatThrownBy(() -> Floor.plan(EDGEWISE, options))
          .hasMessageContainingAll("padding", "500 cells");
    }
  }
}
