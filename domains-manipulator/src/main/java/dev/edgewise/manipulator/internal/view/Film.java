package dev.edgewise.manipulator.internal.view;

import dev.edgewise.manipulator.Configuration;
import dev.edgewise.manipulator.internal.geometry.Pose;
import dev.edgewise.manipulator.internal.geometry.Primitive;
import dev.edgewise.manipulator.internal.model.Body;
import dev.edgewise.manipulator.internal.model.Part;
import dev.edgewise.manipulator.internal.model.Space;
import dev.edgewise.manipulator.internal.model.World;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A motion as frames, evenly spaced along the path, with a place to look at. */
final class Film {
  private static final int FRAMES = 90;

  final List<Body> bodies;

  /** For each frame of the film, the pose of each of the robot's frames. */
  final List<double[][]> frames = new ArrayList<>();

  /** The pose of each of the robot's frames at the goal. */
  final double[][] goal;

  /** The hand's way; empty if there is no path, and then the frames are the start and the goal. */
  final List<double[]> trace = new ArrayList<>();

  /** From the hand at the end of a partial path to the hand at the goal; otherwise empty. */
  final List<double[]> gap = new ArrayList<>();

  final double[] centre = new double[3];
  final double radius;

  /** What the viewer must not miss, unless this is simply a path to the goal. */
  final Optional<String> banner;

  /** The colours of two bodies in collision, by name; otherwise empty. */
  final Map<String, Palette> marks = new LinkedHashMap<>();

  /** A path that reaches its goal. */
  static Film of(World world, List<Configuration> path) {
    return new Film(world, evenlySpaced(path), path.get(path.size() - 1), Content.PATH, null);
  }

  /** A path that ends short of the goal. */
  static Film ofPartial(World world, List<Configuration> path, Configuration goal) {
    String banner = "Partial path: it does not reach the goal";
    return new Film(world, evenlySpaced(path), goal, Content.PARTIAL_PATH, banner);
  }

  /** The two ends, with no path. */
  static Film ofEnds(World world, Configuration start, Configuration goal) {
    String banner = "No path was found: these are the start and the goal";
    return new Film(world, List.of(start, goal), goal, Content.POSES, banner);
  }

  /** A pose in which two bodies meet. The larger one is translucent, as it may hold the other. */
  static Film ofCollision(World world, Configuration pose, Body one, Body other, String banner) {
    Film film = new Film(world, List.of(pose), pose, Content.POSES, banner);
    boolean isSmaller = size(one) <= size(other);
    film.marks.put((isSmaller ? one : other).name, Palette.SMALLER_IN_COLLISION);
    film.marks.put((isSmaller ? other : one).name, Palette.LARGER_IN_COLLISION);
    return film;
  }

  private enum Content {
    PATH,
    PARTIAL_PATH,
    POSES
  }

  private Film(
      World world,
      List<Configuration> poses,
      Configuration goalPose,
      Content content,
      @Nullable String banner) {
    this.banner = Optional.ofNullable(banner);
    bodies = world.bodies();
    poses.forEach(pose -> frames.add(placed(world, pose)));
    goal = placed(world, goalPose);
    Body hand =
        bodies.stream()
            .filter(body -> !body.isObstacle)
            .reduce((a, b) -> b.frame >= a.frame ? b : a)
            .orElseThrow();
    if (content != Content.POSES) {
      frames.forEach(placed -> trace.add(centreOf(hand, hand.parts[0], placed)));
    }
    if (content == Content.PARTIAL_PATH) {
      gap.addAll(List.of(trace.get(trace.size() - 1), centreOf(hand, hand.parts[0], goal)));
    }
    List<double[]> points = new ArrayList<>(trace);
    for (double[][] placed : List.of(frames.get(0), frames.get(frames.size() - 1), goal)) {
      for (Body body : bodies) {
        if (!body.isObstacle) {
          Arrays.stream(body.parts).forEach(part -> points.addAll(extremesOf(body, part, placed)));
        }
      }
    }
    for (int axis = 0; axis < 3; axis++) {
      int along = axis;
      DoubleSummaryStatistics extent =
          points.stream().mapToDouble(point -> point[along]).summaryStatistics();
      centre[axis] = (extent.getMin() + extent.getMax()) / 2;
    }
    radius =
        1.15 * points.stream().mapToDouble(point -> Pose.distance(point, centre)).max().orElse(1);
  }

  boolean fallsShort() {
    return !gap.isEmpty();
  }

  Palette traceColour() {
    return fallsShort() ? Palette.PARTIAL : Palette.PATH;
  }

  /** A body's colour where the robot is shown in one pose. */
  Palette colourOf(Body body) {
    Palette link = marks.isEmpty() ? unlessCarried(body, Palette.MOVING) : Palette.FAINT_ARM;
    return marks.getOrDefault(body.name, body.isObstacle ? Palette.SCENE : link);
  }

  static Palette unlessCarried(Body body, Palette colour) {
    return body.isCarried ? Palette.CARRIED : colour;
  }

  /** A body's shapes. A plane is cut to a square below the robot, or it would tint everything. */
  List<Part> partsOf(Body body) {
    return Arrays.stream(body.parts)
        .map(part -> part.solid.equals(Primitive.PLANE) ? squareOf(part) : part)
        .toList();
  }

  /** What the colours mean that a still and a page have in common. */
  Map<Palette, String> meanings() {
    Map<Palette, String> meanings = new LinkedHashMap<>();
    marks.forEach((name, colour) -> meanings.put(colour, name));
    if (shows(Palette.FAINT_ARM)) {
      meanings.put(Palette.FAINT_ARM, "the rest of the robot");
    }
    if (!trace.isEmpty()) {
      meanings.put(traceColour(), fallsShort() ? "the hand's way, and its end" : "the hand's way");
    }
    if (shows(Palette.CARRIED)) {
      meanings.put(Palette.CARRIED, "carried");
    }
    if (shows(Palette.SCENE)) {
      meanings.put(Palette.SCENE, "obstacles");
    }
    return meanings;
  }

  private Part squareOf(Part plane) {
    double[] foot = new double[3];
    for (int axis = 0; axis < 2; axis++) {
      double[] pose = plane.pose;
      foot[axis] =
          Pose.unturned(pose, axis, centre[0] - pose[3], centre[1] - pose[7], centre[2] - pose[11]);
    }
    return new Part(
        Primitive.box(1.4 * radius, 1.4 * radius, 0),
        Pose.times(plane.pose, Pose.of(foot, new double[] {0, 0, 0, 1})));
  }

  private boolean shows(Palette colour) {
    return bodies.stream().anyMatch(body -> colourOf(body) == colour);
  }

  private static double[] centreOf(Body body, Part part, double[][] placed) {
    return Pose.applied(placed[body.frame], Pose.applied(part.pose, part.solid.centre()));
  }

  /** The ends of its bounding sphere on each axis. */
  private static List<double[]> extremesOf(Body body, Part part, double[][] placed) {
    List<double[]> points = new ArrayList<>();
    for (int side = 0; side < 6; side++) {
      double[] point = centreOf(body, part, placed);
      point[side / 2] += side % 2 == 0 ? part.solid.radius() : -part.solid.radius();
      points.add(point);
    }
    return points;
  }

  private static double size(Body body) {
    return Arrays.stream(body.parts).mapToDouble(part -> part.solid.radius()).max().orElse(0);
  }

  private static double[][] placed(World world, Configuration pose) {
    double[][] frames = world.kinematics().newFrames();
    world.kinematics().place(pose.toArray(), frames);
    return frames;
  }

  private static List<Configuration> evenlySpaced(List<Configuration> path) {
    double total = Space.length(path);
    List<Configuration> poses = new ArrayList<>();
    for (int index = 1; index < path.size(); index++) {
      Configuration from = path.get(index - 1);
      double steps = Math.ceil(FRAMES * from.distanceTo(path.get(index)) / total);
      for (int step = 0; step < steps; step++) {
        poses.add(from.towards(path.get(index), step / steps));
      }
    }
    poses.add(path.get(path.size() - 1));
    return poses;
  }
}
