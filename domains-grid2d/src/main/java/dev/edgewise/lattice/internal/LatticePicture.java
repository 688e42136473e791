package dev.edgewise.lattice.internal;

import dev.edgewise.api.Outcome;
import dev.edgewise.api.PartialPath;
import dev.edgewise.api.Solution;
import dev.edgewise.grid2d.internal.MapCanvas;
import dev.edgewise.lattice.DrivablePath;
import dev.edgewise.lattice.GridPose;
import dev.edgewise.lattice.MotionPrimitive;
import dev.edgewise.lattice.Pose2d;
import dev.edgewise.lattice.internal.map.Terrain;
import dev.edgewise.lattice.internal.motion.Headings;
import dev.edgewise.lattice.internal.motion.Maneuver;
import dev.edgewise.lattice.internal.motion.PrimitiveSet;
import dev.edgewise.lattice.internal.robot.Footprint;
import dev.edgewise.spi.Exploration;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Paints a search on its map, with y upwards, and the footprint along the path. */
final class LatticePicture {
  private static final Color KEEP_OUT = new Color(0xD9A0C8);
  private static final Color REVERSING = new Color(0x00B8C8);
  private static final int MARGIN_CELLS = 10;
  private static final int LEAST_ROBOT_PIXELS = 7;

  private final Terrain map;
  private final Query query;
  private final PoseCodec codec;
  private final Footprint footprint;
  private final Headings headings;

  LatticePicture(
      Terrain map, Query query, PoseCodec codec, Footprint footprint, PrimitiveSet moves) {
    this.map = map;
    this.query = query;
    this.codec = codec;
    this.footprint = footprint;
    this.headings = moves.headings();
  }

  MapCanvas paint(Exploration<GridPose, MotionPrimitive> exploration) {
    List<Solution<GridPose, MotionPrimitive>> solutions = exploration.solutions();
    MapCanvas canvas = new MapCanvas(view(exploration), /* yPointsUp= */ true, this::colourOf);
    for (Exploration.Edge<GridPose, MotionPrimitive> edge : exploration.edges()) {
      GridPose from = edge.state();
      MotionPrimitive move = edge.action();
      canvas.edge(
          from.x(), from.y(), move.dx(), move.dy(), edge.outcome() instanceof Outcome.Blocked);
    }
    canvas.goalRegion(query.centre().getX(), query.centre().getY(), query.radius());
    List<Path2D> lines = solutions.stream().map(path -> line(poses(path))).toList();
    Optional<DrivablePath> drive = exploration.processed(DrivablePath.class);
    if (drive.isPresent()) {
      paintDrive(canvas, lines, drive.get());
    } else if (!solutions.isEmpty()) {
      paintFootprints(canvas, poses(solutions.get(solutions.size() - 1)));
      canvas.paths(lines);
    }
    paintRobot(canvas, inMetres(query.exactGoal()), MapCanvas.GOAL);
    paintRobot(canvas, inMetres(query.exactStart()), MapCanvas.START);
    exploration.partial().ifPresent(path -> paintPartial(canvas, path));
    return canvas;
  }

  /** Many a ROS map is a small known patch in a sea of unknown cells. */
  private Rectangle view(Exploration<GridPose, MotionPrimitive> exploration) {
    Rectangle view = new Rectangle(query.start().x(), query.start().y(), 0, 0);
    view.add(query.goal().x(), query.goal().y());
    Stream.concat(
            exploration.solutions().stream().map(Solution::states),
            exploration.partial().stream().map(PartialPath::states))
        .flatMap(List::stream)
        .forEach(state -> view.add(state.x(), state.y()));
    for (int y = 0; y < map.height(); y++) {
      for (int x = 0; x < map.width(); x++) {
        if (!map.isUnknown(x, y)) {
          view.add(x, y);
        }
      }
    }
    view.grow(MARGIN_CELLS, MARGIN_CELLS);
    return view.intersection(new Rectangle(map.width(), map.height()));
  }

  private int colourOf(int x, int y) {
    if (map.isKeptOut(x, y)
        && (map.isUnknown(x, y) || map.value(x, y) < map.passability().lethal())) {
      return KEEP_OUT.getRGB();
    }
    if (!map.contains(x, y) || map.isUnknown(x, y)) {
      return MapCanvas.UNKNOWN.getRGB();
    }
    if (!map.isFree(x, y)) {
      return MapCanvas.OBSTACLE.getRGB();
    }
    int shade = 255 - 110 * map.grade(x, y) / map.encoding().obstacle();
    return shade * 0x010101;
  }

  /** The poses take the best path's colour, and that path joins the earlier ones beneath them. */
  private void paintDrive(MapCanvas canvas, List<Path2D> paths, DrivablePath drive) {
    List<Pose2d> poses =
        drive.poses().stream()
            .map(pose -> inMetres(new Pose2d(pose.x(), pose.y(), pose.theta())))
            .toList();
    paintFootprints(canvas, poses);
    canvas.paths(Stream.concat(paths.stream(), Stream.of(line(poses))).toList());
    for (int index = 1; index < poses.size(); index++) {
      if (drive.poses().get(index).direction() < 0) {
        canvas.draw(line(poses.subList(index - 1, index + 1)), REVERSING, 4);
      }
    }
  }

  /** The footprint is shown where it ends, so that one sees what stops it. */
  private void paintPartial(MapCanvas canvas, PartialPath<GridPose, MotionPrimitive> path) {
    List<Pose2d> poses = poses(path.states(), path.actions());
    canvas.draw(footprint.shapeAt(poses.get(poses.size() - 1)), MapCanvas.PARTIAL_PATH, 1.5f);
    canvas.partialPath(line(poses));
  }

  /** One each time that some part of the robot has moved by a third of its reach. */
  private void paintFootprints(MapCanvas canvas, List<Pose2d> poses) {
    double reach = footprint.reach();
    double spacing = Math.max(reach / 3, canvas.cells(10));
    double moved = 0;
    for (int index = 1; index < poses.size() && !footprint.isPoint(); index++) {
      double turn = Headings.turn(poses.get(index - 1).theta(), poses.get(index).theta());
      moved +=
          Math.max(
              Maneuver.length(poses.subList(index - 1, index + 1)) / map.resolution(),
              reach * Math.abs(turn));
      if (moved >= spacing) {
        canvas.draw(
            footprint.shapeAt(poses.get(index)), MapCanvas.translucent(MapCanvas.PATH, 140), 1.2f);
        moved = 0;
      }
    }
  }

  /** Its outline, any padding, and an arrowhead on its origin that points the way it faces. */
  private void paintRobot(MapCanvas canvas, Pose2d pose, Color colour) {
    if (footprint.padding() > 0) {
      BasicStroke padding =
          new BasicStroke(
              (float) (2 * footprint.padding()), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
      canvas.fill(
          padding.createStrokedShape(footprint.shapeAt(pose)), MapCanvas.translucent(colour, 40));
    }
    canvas.fill(footprint.shapeAt(pose), MapCanvas.translucent(colour, 90));
    canvas.draw(footprint.shapeAt(pose), colour, 2);
    Path2D arrow = new Path2D.Double();
    arrow.moveTo(1.5, 0);
    arrow.lineTo(-1, 1);
    arrow.lineTo(-0.4, 0);
    arrow.lineTo(-1, -1);
    AffineTransform place =
        AffineTransform.getTranslateInstance(
            pose.x() / map.resolution(), pose.y() / map.resolution());
    double size = Math.max(canvas.cells(LEAST_ROBOT_PIXELS), footprint.reach() / 8);
    place.rotate(pose.theta());
    place.scale(size, size);
    canvas.fill(place.createTransformedShape(arrow), colour);
  }

  private List<Pose2d> poses(Solution<GridPose, MotionPrimitive> path) {
    return poses(path.states(), path.actions());
  }

  private List<Pose2d> poses(List<GridPose> states, List<MotionPrimitive> actions) {
    List<Pose2d> poses = new ArrayList<>(List.of(inMetres(states.get(0))));
    for (int index = 0; index < actions.size(); index++) {
      Pose2d from = inMetres(states.get(index));
      for (Pose2d pose : actions.get(index).poses()) {
        poses.add(new Pose2d(from.x() + pose.x(), from.y() + pose.y(), pose.theta()));
      }
    }
    return poses;
  }

  private Path2D line(List<Pose2d> poses) {
    Path2D line = new Path2D.Double();
    line.moveTo(poses.get(0).x(), poses.get(0).y());
    poses.forEach(pose -> line.lineTo(pose.x(), pose.y()));
    line.transform(AffineTransform.getScaleInstance(1 / map.resolution(), 1 / map.resolution()));
    return line;
  }

  /** Of a pose in the map's frame. */
  private Pose2d inMetres(Pose2d pose) {
    Pose2d cells = codec.toCells(pose);
    return new Pose2d(cells.x() * map.resolution(), cells.y() * map.resolution(), cells.theta());
  }

  /** From the centre of cell 0, 0. */
  private Pose2d inMetres(GridPose state) {
    return new Pose2d(
        state.x() * map.resolution(),
        state.y() * map.resolution(),
        headings.angle(state.heading()));
  }
}
