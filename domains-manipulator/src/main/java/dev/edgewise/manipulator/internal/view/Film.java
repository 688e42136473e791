package dev.edgewise.manipulator.internal.view;

import dev.edgewise.manipulator.Configuration;
import dev.edgewise.manipulator.internal.geometry.Pose;
import dev.edgewise.manipulator.internal.model.Body;
import dev.edgewise.manipulator.internal.model.Part;
import dev.edgewise.manipulator.internal.model.Space;
import dev.edgewise.manipulator.internal.model.World;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** A motion as frames, evenly spaced along the path, with a place to look at. */
public final class Film {
  private static final int FRAMES = 90;

  /** More triangles than this per shape would not show, so only some are drawn. */
  private static final int MAX_TRIANGLES = 1500;

  final List<Body> bodies;

  /** For each frame of the film, the pose of each of the robot's frames. */
  final List<double[][]> frames = new ArrayList<>();

  /** The hand's way; empty if there is no path, and then the frames are the start and the goal. */
  final List<double[]> trace = new ArrayList<>();

  final double[] centre = new double[3];
  final double radius;

  public Film(World world, List<Configuration> path, Configuration start, Configuration goal) {
    bodies = world.bodies();
    for (Configuration pose : path.isEmpty() ? List.of(start, goal) : evenlySpaced(path)) {
      double[][] placed = world.kinematics().newFrames();
      world.kinematics().place(pose.toArray(), placed);
      frames.add(placed);
    }
    Body hand =
        bodies.stream()
            .filter(body -> !body.isObstacle)
            .reduce((a, b) -> b.frame >= a.frame ? b : a)
            .orElseThrow();
    if (!path.isEmpty()) {
      frames.forEach(placed -> trace.add(centreOf(hand, hand.parts[0], placed)));
    }
    List<double[]> points = new ArrayList<>(trace);
    for (double[][] placed : List.of(frames.get(0), frames.get(frames.size() - 1))) {
      bodies.stream()
          .filter(body -> !body.isObstacle)
          .forEach(
              body ->
                  Arrays.stream(body.parts)
                      .forEach(part -> points.add(centreOf(body, part, placed))));
    }
    for (int axis = 0; axis < 3; axis++) {
      int along = axis;
      DoubleSummaryStatistics extent =
          points.stream().mapToDouble(point -> point[along]).summaryStatistics();
      centre[axis] = (extent.getMin() + extent.getMax()) / 2;
    }
    radius =
        0.15
            + 1.25
                * points.stream()
                    .mapToDouble(point -> Pose.distance(point, centre))
                    .max()
                    .orElse(0);
  }

  /** A part's triangles in its body's frame; none for a sphere. */
  static double[] triangles(Part part) {
    double[] all = part.solid.triangles();
    int stride = 1 + all.length / 9 / MAX_TRIANGLES;
    return IntStream.range(0, all.length / 3)
        .filter(corner -> corner / 3 % stride == 0)
        .mapToObj(
            corner -> Pose.applied(part.pose, Arrays.copyOfRange(all, 3 * corner, 3 * corner + 3)))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  static double[] centreOf(Body body, Part part, double[][] placed) {
    return Pose.applied(placed[body.frame], Pose.applied(part.pose, part.solid.centre()));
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
