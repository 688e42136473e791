package dev.edgewise.manipulator;

import static java.util.Objects.requireNonNull;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.manipulator.internal.GoalRegions;
import dev.edgewise.manipulator.internal.goal.Goal;
import dev.edgewise.manipulator.internal.goal.Region;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A goal that many configurations may meet, of which the search picks the best. Immutable.
 *
 * <pre>{@code
 * ArmGoal grasp = ArmGoal.pose(fromAbove).or(ArmGoal.pose(fromTheSide)).withLink("hand");
 * Problem<Configuration, Motion> problem = world.problem(start, grasp);
 * }</pre>
 *
 * <p>Every method throws {@link InvalidInputException} for an argument that is wrong.
 */
public final class ArmGoal {
  /** One alternative: a pose, or else values of joints. */
  private record Target(
      @Nullable Pose3d pose,
      boolean isOriented,
      @Nullable String link,
      Map<String, Double> joints,
      double metres,
      double radians) {}

  private final List<Target> targets;

  private ArmGoal(List<Target> targets) {
    this.targets = targets;
  }

  /** A link's pose in the root link's frame, within 1 mm and 0.01 rad. */
  public static ArmGoal pose(Pose3d pose) {
    return at(requireNonNull(pose, "pose"), true);
  }

  /** A link's position in the root link's frame, within 1 mm, in any orientation. */
  public static ArmGoal position(double x, double y, double z) {
    return at(Pose3d.of(x, y, z), false);
  }

  /** Exactly these values, by the joints' names. The other planned joints may end anywhere. */
  public static ArmGoal joints(Map<String, Double> values) {
    if (values.isEmpty() || !values.values().stream().allMatch(Double::isFinite)) {
      throw new InvalidInputException("a goal needs finite values of joints, but has " + values);
    }
    return new ArmGoal(List.of(new Target(null, false, null, new TreeMap<>(values), 0, 0)));
  }

  /**
   * This goal, with its poses and positions being those of a link or a carried object. Without one
   * they are those of the group's end effector, or else of the end of its chain.
   */
  public ArmGoal withLink(String link) {
    requireNonNull(link, "link");
    if (targets.stream().allMatch(one -> one.pose == null)) {
      throw new InvalidInputException("a goal of joint values has no link");
    }
    return each(
        one -> new Target(one.pose, one.isOriented, link, one.joints, one.metres, one.radians));
  }

  /**
   * This goal, with other tolerances in all of its alternatives.
   *
   * @param metres the distance from a position, or from a sliding joint's value
   * @param radians the angle from an orientation, or from a turning joint's value
   */
  public ArmGoal withTolerance(double metres, double radians) {
    if (!(metres >= 0 && radians >= 0 && Double.isFinite(metres + radians))) {
      throw new InvalidInputException(
          "tolerances must be finite and at least 0, but are %s and %s".formatted(metres, radians));
    }
    return each(one -> new Target(one.pose, one.isOriented, one.link, one.joints, metres, radians));
  }

  /** This goal or another, whichever is better. There may be 500 alternatives in all. */
  public ArmGoal or(ArmGoal other) {
    if (targets.size() + other.targets.size() > Goal.MAX_ALTERNATIVES) {
      throw new InvalidInputException(
          "too many alternative goals; the limit is " + Goal.MAX_ALTERNATIVES);
    }
    return new ArmGoal(Stream.concat(targets.stream(), other.targets.stream()).toList());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ArmGoal that && targets.equals(that.targets);
  }

  @Override
  public int hashCode() {
    return targets.hashCode();
  }

  @Override
  public String toString() {
    return "ArmGoal"
        + targets.stream().map(one -> one.pose == null ? one.joints : one.pose).toList();
  }

  List<Region> regions(GoalRegions names) {
    return targets.stream().map(target -> names.regionOf(goalOf(target, names))).toList();
  }

  private static ArmGoal at(Pose3d pose, boolean isOriented) {
    return new ArmGoal(
        List.of(new Target(pose, isOriented, null, Map.of(), Goal.FINE_METRES, Goal.FINE_RADIANS)));
  }

  private ArmGoal each(UnaryOperator<Target> change) {
    return new ArmGoal(targets.stream().map(change).toList());
  }

  private static Goal goalOf(Target target, GoalRegions names) {
    Pose3d pose = target.pose;
    if (pose == null) {
      List<Goal.Range> ranges =
          target.joints.entrySet().stream()
              .map(
                  joint -> {
                    double either = names.slides(joint.getKey()) ? target.metres : target.radians;
                    return new Goal.Range(joint.getKey(), joint.getValue(), either, either);
                  })
              .toList();
      return new Goal(ranges, List.of(), List.of());
    }
    String link = target.link == null ? names.defaultLink() : target.link;
    return target.isOriented
        ? Goal.pose(link, names.root(), pose, target.metres, target.radians)
        : Goal.position(link, names.root(), pose, target.metres);
  }
}
