package dev.edgewise.manipulator.internal.goal;

import static dev.edgewise.manipulator.internal.goal.JointRange.TURN;

import dev.edgewise.manipulator.Configuration;
import dev.edgewise.manipulator.internal.model.Joint;
import dev.edgewise.manipulator.internal.model.Space;
import dev.edgewise.manipulator.internal.model.World;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * Finds free configurations in goal regions, one try at a time, and always the same ones in the
 * same order. Not thread-safe.
 *
 * <p>Each region's first try begins at the start. The others begin anywhere, near the start, or
 * near a solution, since in a cramped place the free ones lie together.
 */
public final class GoalFinder {
  /** So many tries make the goals that every graph has. */
  static final int FIRST_TRIES = 48;

  private static final int MAX_TRIES = 8192;
  private static final int MAX_GOALS = 512;

  /**
   * With no solution after so many tries, one that only comes within the tolerance will do. An arm
   * with few joints has no other for a pose whose numbers are rounded.
   */
  private static final int EXACT_TRIES = 24;

  /** With none after so many, every other one may use even a fine tolerance. */
  private static final int STRICT_TRIES = 400;

  /** A solution that is this near to another, in joint space, adds nothing. */
  private static final double ALIKE = 0.05;

  private static final double SPREAD_AT_START = 1;
  private static final double SPREAD_AT_SOLUTION = 0.5;

  /** The long ways of more continuous joints than this are tried only one joint at a time. */
  private static final int MAX_JOINTS_TURNED = 4;

  private final World world;
  private final List<Region> regions;
  private final Configuration start;
  private final List<Configuration> found;
  private int tries;
  private boolean needsInexact;
  private boolean needsFine;

  GoalFinder(World world, List<Region> regions, Configuration start) {
    this.world = world;
    this.regions = regions;
    this.start = start;
    this.found = new ArrayList<>();
  }

  /** One that goes on from where another stands. */
  GoalFinder(GoalFinder other) {
    this(other.world, other.regions, other.start);
    found.addAll(other.found);
    tries = other.tries;
    needsInexact = other.needsInexact;
    needsFine = other.needsFine;
  }

  /** The solutions so far. The list only grows. */
  public List<Configuration> found() {
    return found;
  }

  public int tries() {
    return tries;
  }

  /** Whether another try may find more. */
  public boolean hasMore() {
    boolean isSettled =
        tries >= regions.size()
            && (found.isEmpty()
                ? regions.stream().allMatch(region -> region.isPoint(Leeway.ALL))
                : regions.stream().allMatch(region -> region.isPoint(Leeway.USUAL)));
    return !isSettled && tries < MAX_TRIES && found.size() < MAX_GOALS;
  }

  /** Takes a fraction of a millisecond. */
  public void tryOnce() {
    tryOnce((region, failure) -> {});
  }

  /** Tells of a try that ends outside its region, or in collision. */
  void tryOnce(BiConsumer<Region, Configuration> onFailure) {
    Region region = regions.get(tries % regions.size());
    int round = tries / regions.size();
    SplittableRandom random = new SplittableRandom(tries++);
    boolean usesFine =
        needsFine || (found.isEmpty() && tries > STRICT_TRIES && random.nextBoolean());
    // A solver stops at a region's edge. Smaller copies of the region lead it inside.
    boolean shrinks = round > 0 && region.hasPose() && random.nextInt(3) == 0;
    Leeway leeway = new Leeway(Leeway.MOST * (shrinks ? random.nextDouble() : 1), usesFine);
    Configuration end =
        region.approach(round == 0 ? start : seed(region, leeway, round, random), leeway);
    if (region.contains(end) && round % 8 != 7) {
      end = theShortWay(region, end);
    }
    if (!region.contains(end) || !world.isFree(end)) {
      onFailure.accept(region, end);
      return;
    }
    boolean isExact = region.isExact(end);
    if ((isExact || needsInexact || (found.isEmpty() && tries > EXACT_TRIES))
        && isNew(end, round == 0 ? 0 : ALIKE)) {
      boolean isFirst = round == 0 || found.isEmpty();
      needsInexact |= !isExact;
      needsFine = usesFine;
      found.add(end);
      if (isFirst) {
        found.addAll(longWays(end));
      }
    }
  }

  private Configuration seed(Region region, Leeway leeway, int round, SplittableRandom random) {
    Space box = region.box(start, leeway);
    if (round % 4 == 0 || (round % 4 == 2 && !found.isEmpty())) {
      boolean isAtStart = round % 4 == 0;
      Configuration centre = isAtStart ? start : found.get(random.nextInt(found.size()));
      double spread = isAtStart ? SPREAD_AT_START : SPREAD_AT_SOLUTION;
      return box.clamped(joint -> centre.get(joint) + spread * random.nextGaussian());
    }
    Configuration nearest = box.clamped(start::get);
    return new Space(
            box.clamped(joint -> nearest.get(joint) - reachOf(joint)),
            box.clamped(joint -> nearest.get(joint) + reachOf(joint)))
        .uniform(random);
  }

  private double reachOf(int joint) {
    return world.joints().get(joint).kind() == Joint.Kind.PRISMATIC
        ? Double.POSITIVE_INFINITY
        : TURN;
  }

  private boolean isNew(Configuration end, double distance) {
    return found.stream().allMatch(other -> other.distanceTo(end) > distance);
  }

  /** With each joint on the turn nearest to the start, where the limits and the goal allow that. */
  private Configuration theShortWay(Region region, Configuration end) {
    Space box = region.box(start, Leeway.ALL);
    Configuration best = end;
    for (int joint = 0; joint < end.size(); joint++) {
      double turns = Math.rint((start.get(joint) - end.get(joint)) / TURN);
      if (turns != 0 && world.joints().get(joint).kind() != Joint.Kind.PRISMATIC) {
        Configuration turned = turned(best, joint, turns);
        best =
            box.clamped(turned::get).get(joint) == turned.get(joint) && region.contains(turned)
                ? turned
                : best;
      }
    }
    return best;
  }

  /** The same pose of the robot, with continuous joints arriving from their other side. */
  private List<Configuration> longWays(Configuration end) {
    int[] continuous =
        IntStream.range(0, end.size())
            .filter(joint -> world.joints().get(joint).kind() == Joint.Kind.CONTINUOUS)
            .toArray();
    List<Configuration> ways = new ArrayList<>(List.of(end));
    for (int index = 0; index < continuous.length; index++) {
      int joint = continuous[index];
      double turns = end.get(joint) > start.get(joint) ? -1 : 1;
      for (Configuration way : index < MAX_JOINTS_TURNED ? List.copyOf(ways) : List.of(end)) {
        ways.add(turned(way, joint, turns));
      }
    }
    return ways.stream().filter(way -> isNew(way, 0) && world.isFree(way)).toList();
  }

  private static Configuration turned(Configuration point, int joint, double turns) {
    double[] values = point.toArray();
    values[joint] += turns * TURN;
    return Configuration.of(values);
  }
}
