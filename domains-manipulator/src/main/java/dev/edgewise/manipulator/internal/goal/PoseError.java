package dev.edgewise.manipulator.internal.goal;

import dev.edgewise.manipulator.internal.geometry.Pose;
import dev.edgewise.manipulator.internal.model.Kinematics;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;

/** By how much a configuration misses a goal's positions and orientations. Immutable. */
final class PoseError {
  /** A radian counts as so many metres, which is about what it moves the end of a forearm. */
  private static final double METRES_PER_RADIAN = 0.3;

  /**
   * One constraint: the pose of a link as seen from a frame, and three numbers of error in that.
   */
  private record Term(
      Anchor link, Anchor frame, boolean isTurn, BiFunction<double[], Leeway, double[]> excess) {}

  private final Kinematics kinematics;
  private final List<Term> terms = new ArrayList<>();
  private final List<String> links;

  PoseError(Goal goal, Kinematics kinematics, Function<String, Anchor> anchors) {
    this.kinematics = kinematics;
    this.links = goal.links();
    for (Goal.Position position : goal.positions()) {
      terms.add(
          new Term(
              anchors.apply(position.link()).then(Pose.of(position.offset())),
              anchors.apply(position.frame()),
              false,
              (pose, leeway) -> excess(position.zones(), pose, leeway)));
    }
    for (Goal.Orientation orientation : goal.orientations()) {
      terms.add(
          new Term(
              anchors.apply(orientation.link()),
              anchors.apply(orientation.frame()).then(Pose.of(orientation.wanted())),
              true,
              orientation.tolerance()::excess));
    }
  }

  /** The error of joint values: all zeros if they meet the goal. It is not thread-safe. */
  Function<double[], double[]> within(Leeway leeway) {
    double[][] frames = kinematics.newFrames();
    return values -> {
      kinematics.place(values, frames);
      double[] error = new double[3 * terms.size()];
      for (int index = 0; index < terms.size(); index++) {
        Term term = terms.get(index);
        double[] excess = term.excess.apply(term.link.seenFrom(term.frame, frames), leeway);
        for (int axis = 0; axis < 3; axis++) {
          error[3 * index + axis] = excess[axis] * (term.isTurn ? METRES_PER_RADIAN : 1);
        }
      }
      return error;
    };
  }

  /** For a user whose goal is out of reach: how near these values come. */
  String describe(double[] values) {
    double[] error = within(Leeway.USUAL).apply(values);
    double[] worst = {-1, -1};
    for (int index = 0; index < terms.size(); index++) {
      int kind = terms.get(index).isTurn ? 1 : 0;
      double size = Pose.length(error[3 * index], error[3 * index + 1], error[3 * index + 2]);
      worst[kind] = Math.max(worst[kind], size);
    }
    List<String> gaps = new ArrayList<>();
    if (worst[0] >= 0) {
      gaps.add(String.format(Locale.ROOT, "%.4f m", worst[0]));
    }
    if (worst[1] >= 0) {
      gaps.add(String.format(Locale.ROOT, "%.4f rad", worst[1] / METRES_PER_RADIAN));
    }
    boolean isStuck = terms.stream().allMatch(term -> term.link.movesWith(term.frame));
    return "at best, %s is %s from it%s"
        .formatted(
            String.join(" and ", links),
            String.join(" and ", gaps),
            isStuck ? ", as no planned joint moves it in the goal's frame" : "");
  }

  private static double[] excess(List<Zone> zones, double[] pose, Leeway leeway) {
    double[] point = {pose[3], pose[7], pose[11]};
    double[] least = zones.get(0).excess(point, leeway);
    for (int index = 1; index < zones.size(); index++) {
      double[] excess = zones.get(index).excess(point, leeway);
      least = LeastSquares.square(excess) < LeastSquares.square(least) ? excess : least;
    }
    return least;
  }
}
