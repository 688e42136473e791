package dev.edgewise.lattice;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewise.api.Evaluator;
import dev.edgewise.api.Outcome;
import dev.edgewise.api.Problem;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.grid2d.Cell;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterContainer;

/** Holds the swept cells and the heuristic to geometry that shares no code with them. */
class SweepTest {
  private static final Edgewise EDGEWISE = Edgewise.create();
  private static final int SIDE = 61;
  private static final double CELL = 0.1;
  private static final int SAMPLES_PER_PIECE = 12;

  @AfterContainer
  static void close() {
    EDGEWISE.close();
  }

  /** A star around the origin, so any lengths of its rays make a polygon, most of them concave. */
  @Provide
  Arbitrary<List<Point2D>> polygons() {
    return Arbitraries.doubles()
        .between(0.05, 0.6)
        .ofScale(3)
        .list()
        .ofMinSize(3)
        .ofMaxSize(7)
        .map(
            rays ->
                IntStream.range(0, rays.size())
                    .<Point2D>mapToObj(
                        at ->
                            new Point2D.Double(
                                rays.get(at) * Math.cos(2 * Math.PI * at / rays.size()),
                                rays.get(at) * Math.sin(2 * Math.PI * at / rays.size())))
                    .toList());
  }

  @Property(tries = 12, seed = "1")
  void aMoveIsBlockedExactlyIfTheFootprintMeetsAnObstacle(
      @ForAll("polygons") List<Point2D> polygon, @ForAll boolean isCar, @ForAll long seed)
      throws Exception {
    Random random = new Random(seed);
    List<Cell> walls =
        Stream.generate(() -> new Cell(random.nextInt(SIDE), 16 + random.nextInt(SIDE - 16)))
            .limit(25)
            .toList();
    Problem<GridPose, MotionPrimitive> problem = problem(polygon, isCar, walls);
    Evaluator<GridPose, MotionPrimitive> evaluator = problem.actionSet().openEvaluator();
    Set<Boolean> seen = new HashSet<>();

    for (int trial = 0; trial < 60; trial++) {
      GridPose from = new GridPose(random.nextInt(SIDE), random.nextInt(SIDE), random.nextInt(16));
      for (MotionPrimitive move : problem.actionSet().actions(from)) {
        Outcome<GridPose> outcome = evaluator.evaluate(from, move);
        seen.add(outcome instanceof Outcome.Reached);
        if (outcome instanceof Outcome.Reached<GridPose> reached) {
          assertThat(meets(polygon, from, move, walls, -0.003))
              .as("%s %s is free", from, move)
              .isFalse();
          assertThat(problem.heuristic().toGoal(from))
              .isLessThanOrEqualTo(
                  reached.cost() + problem.heuristic().toGoal(reached.state()) + 1e-9);
        } else {
          assertThat(meets(polygon, from, move, walls, 0.06))
              .as("%s %s is blocked", from, move)
              .isTrue();
        }
      }
    }
    assertThat(seen).hasSize(2);
  }

  private static Problem<GridPose, MotionPrimitive> problem(
      List<Point2D> polygon, boolean isCar, List<Cell> walls) throws IOException {
    List<String> rows =
        IntStream.range(0, SIDE)
            .mapToObj(
                row ->
                    IntStream.range(0, SIDE)
                        .mapToObj(x -> walls.contains(new Cell(x, SIDE - 1 - row)) ? "#" : ".")
                        .collect(joining()))
            .toList();
    Path map =
        Floor.save(Files.createDirectories(Path.of("target", "floors")), CELL, "0, 0, 0", rows);
    String corners =
        polygon.stream().map(corner -> corner.getX() + "," + corner.getY()).collect(joining(" "));
    return Floor.load(
            EDGEWISE,
            Map.of(
                "map",
                map.toString(),
                "polygon",
                corners,
                "start",
                "1,0.8,0",
                "goal",
                "5,0.8,0",
                isCar ? "turning-radius" : "reverse-cost",
                "1"))
        .problem();
  }

  /** Whether it meets a wall or the edge, when those are grown by a margin in cells. */
  private static boolean meets(
      List<Point2D> polygon, GridPose from, MotionPrimitive move, List<Cell> walls, double margin) {
    Path2D outline = new Path2D.Double();
    outline.moveTo(polygon.get(0).getX(), polygon.get(0).getY());
    polygon.forEach(corner -> outline.lineTo(corner.getX(), corner.getY()));
    Rectangle2D map = new Rectangle2D.Double(margin, margin, SIDE - 2 * margin, SIDE - 2 * margin);
    for (int sample = 0; sample <= SAMPLES_PER_PIECE * (move.poses().size() - 1); sample++) {
      Pose2d a = move.poses().get(sample / SAMPLES_PER_PIECE);
      Pose2d b =
          move.poses().get(Math.min(sample / SAMPLES_PER_PIECE + 1, move.poses().size() - 1));
      double share = (double) (sample % SAMPLES_PER_PIECE) / SAMPLES_PER_PIECE;
      AffineTransform place = AffineTransform.getTranslateInstance(from.x() + 0.5, from.y() + 0.5);
      place.scale(1 / CELL, 1 / CELL);
      place.translate(a.x() + share * (b.x() - a.x()), a.y() + share * (b.y() - a.y()));
      place.rotate(a.theta() + share * Math.IEEEremainder(b.theta() - a.theta(), 2 * Math.PI));
      Shape placed = place.createTransformedShape(outline);
      if (!map.contains(placed.getBounds2D())
          || walls.stream()
              .anyMatch(
                  wall ->
                      placed.intersects(
                          wall.x() - margin, wall.y() - margin, 1 + 2 * margin, 1 + 2 * margin))) {
        return true;
      }
    }
    return false;
  }
}
