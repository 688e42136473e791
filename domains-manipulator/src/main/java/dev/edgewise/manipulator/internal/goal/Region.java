package dev.edgewise.manipulator.internal.goal;

import dev.edgewise.manipulator.Configuration;
import dev.edgewise.manipulator.internal.model.Joint;
import dev.edgewise.manipulator.internal.model.Space;
import dev.edgewise.manipulator.internal.model.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The configurations that meet one {@link Goal}, whether they collide or not. Immutable. */
public final class Region {
  /** In metres. */
  private static final double EXACT = 1e-6;

  private final List<JointRange> ranges;
  private final @Nullable PoseError poseError;

  private Region(List<JointRange> ranges, @Nullable PoseError poseError) {
    this.ranges = ranges;
    this.poseError = poseError;
  }

  /** One configuration, and those that differ from it by whole turns of continuous joints. */
  public static Region at(World world, Configuration goal) {
    world.requireFit("goal", goal);
    List<JointRange> ranges = new ArrayList<>();
    for (Joint joint : world.joints()) {
      double value = goal.get(ranges.size());
      ranges.add(new JointRange(joint, value, value, value));
    }
    return new Region(ranges, null);
  }

  /**
   * Holds a goal against a robot.
   *
   * @param goal only its ranges of planned joints count
   * @param anchors where its links and frames are
   */
  public static Region of(World world, Goal goal, Function<String, Anchor> anchors) {
    List<JointRange> ranges = new ArrayList<>();
    for (Joint joint : world.joints()) {
      JointRange range = JointRange.free(joint);
      for (Goal.Range asked : goal.joints()) {
        range = asked.joint().equals(joint.name()) ? range.and(asked) : range;
      }
      ranges.add(range);
    }
    return new Region(
        ranges, goal.links().isEmpty() ? null : new PoseError(goal, world.kinematics(), anchors));
  }

  /** The planned joints of which it says nothing, not even through a link's pose. */
  public List<String> freeJoints() {
    return ranges.stream()
        .filter(range -> !hasPose() && range.isFree())
        .map(range -> range.joint().name())
        .toList();
  }

  boolean hasPose() {
    return poseError != null;
  }

  /** Whether it leaves a solution no choice, but for whole turns. */
  boolean isPoint(Leeway leeway) {
    return ranges.stream().allMatch(range -> range.isPoint(leeway));
  }

  void requireWithinLimits() {
    ranges.forEach(JointRange::requireWithinLimits);
  }

  boolean contains(Configuration point) {
    return point.size() == ranges.size()
        && distanceFrom(point) == 0
        && missOf(point, Leeway.ALL) == 0;
  }

  /** The distance in joint space to its ranges: to the region itself, unless it has a pose. */
  double distanceFrom(Configuration point) {
    double sum = 0;
    for (int joint = 0; joint < ranges.size(); joint++) {
      double distance = ranges.get(joint).distanceFrom(point.get(joint));
      sum += distance * distance;
    }
    return Math.sqrt(sum);
  }

  /** Whether the links are where they are wanted, and not merely within a fine tolerance of it. */
  boolean isExact(Configuration point) {
    return missOf(point, Leeway.USUAL) < EXACT * EXACT;
  }

  /** Grows with the distance of the links from their poses, and is 0 within the leeway. */
  double missOf(Configuration point, Leeway leeway) {
    return poseError == null
        ? 0
        : LeastSquares.square(poseError.within(leeway).apply(point.toArray()));
  }

  String describeMiss(Configuration point) {
    return Objects.requireNonNull(poseError).describe(point.toArray());
  }

  /** A configuration near the seed that is in the region, or else comes as near to it as it can. */
  Configuration approach(Configuration seed, Leeway leeway) {
    Space box = box(seed, leeway);
    return poseError == null
        ? box.clamped(seed::get)
        : LeastSquares.minimise(poseError.within(leeway), box, seed);
  }

  /** What its ranges and the joints' limits allow, on the turns nearest to a point. */
  Space box(Configuration near, Leeway leeway) {
    return new Space(
        Configuration.of(
            IntStream.range(0, ranges.size())
                .mapToDouble(joint -> ranges.get(joint).lowest(near.get(joint), leeway))
                .toArray()),
        Configuration.of(
            IntStream.range(0, ranges.size())
                .mapToDouble(joint -> ranges.get(joint).highest(near.get(joint), leeway))
                .toArray()));
  }
}
