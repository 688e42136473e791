package dev.edgewise.manipulator.internal;

import dev.edgewise.formats.internal.Numbers;
import dev.edgewise.manipulator.Configuration;
import dev.edgewise.manipulator.internal.goal.Goals;
import dev.edgewise.manipulator.internal.goal.Region;
import dev.edgewise.manipulator.internal.model.Joint;
import dev.edgewise.manipulator.internal.model.Space;
import dev.edgewise.manipulator.internal.model.World;
import dev.edgewise.manipulator.internal.view.CollisionPicture;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;

/** One problem: in which world, from where to where. Immutable. */
@Singleton
public final class Task {

  private final World world;
  private final Configuration firstStart;
  private final Configuration start;
  private final List<Region> regions;
  private final List<String> inputWarnings;
  private final Goals goals;
  private final Lazy<List<Configuration>> listedGoals;

  /**
   * Refuses a start that is beyond a joint's limits or in collision, and goals that cannot be met.
   *
   * @param regions in any of which the motion may end
   * @param warnings about the input so far
   */
  public Task(World world, Configuration start, List<Region> regions, List<String> warnings) {
    this(world, start, start, regions, warnings);
  }

  private Task(
      World world,
      Configuration firstStart,
      Configuration start,
      List<Region> regions,
      List<String> warnings) {
    requireValidStart(world, start);
    this.world = world;
    this.firstStart = firstStart;
    this.start = start;
    this.regions = regions;
    this.inputWarnings = List.copyOf(warnings);
    this.goals = new Goals(world, regions, start);
    this.listedGoals = new Lazy<>(goals::findListed);
  }

  @Inject
  Task(RobotFiles files, Query query, SceneOptions options) {
    this(CollisionPicture.onRefusalBy(() -> query.task(files, options)));
  }

  private Task(Task other) {
    this.world = other.world;
    this.firstStart = other.firstStart;
    this.start = other.start;
    this.regions = other.regions;
    this.inputWarnings = other.inputWarnings;
    this.goals = other.goals;
    this.listedGoals = other.listedGoals;
  }

  Task withStart(Configuration moved) {
    return new Task(world, firstStart, moved, regions, inputWarnings);
  }

  Task withGoal(Configuration moved) {
    return new Task(world, firstStart, start, List.of(Region.at(world, moved)), inputWarnings);
  }

  public World world() {
    return world;
  }

  public Configuration start() {
    return start;
  }

  /** The start that it was made with, however often that has moved since. */
  Configuration firstStart() {
    return firstStart;
  }

  /** One of the goals. */
  public Configuration goal() {
    return goals.first();
  }

  Goals goals() {
    return goals;
  }

  /** The goals to which the graphs have edges. They are found when first asked for. */
  List<Configuration> listedGoals() {
    return listedGoals.get();
  }

  /** Where the action sets look for a way. Whether a motion is free does not depend on it. */
  Space space() {
    return Space.around(world.joints(), start, goal());
  }

  /** Whether a motion may begin or end there: within the joints' limits, or at the start. */
  boolean allows(Configuration end) {
    return world.isWithinLimits(end) || end.equals(start);
  }

  /** Whether a motion is free, even if it is the one that brings the start within its limits. */
  public boolean isFree(Configuration from, Configuration to) {
    return allows(from) && allows(to) && !world.comesWithin(0, from, to);
  }

  List<String> warnings() {
    List<String> all = new ArrayList<>(inputWarnings);
    for (int index = 0; index < start.size(); index++) {
      Joint joint = world.joints().get(index);
      double beyond = joint.excess(start.get(index));
      if (beyond > 0 && !world.isWithinLimits(start)) {
        all.add(
            "the start is %s beyond the limits of %s; the first motion brings it inside"
                .formatted(Numbers.plain(Math.rint(beyond * 1e9) / 1e9), joint.name()));
      }
      joint.warningAt("start", start.get(index)).ifPresent(all::add);
      joint.warningAt("goal", goal().get(index)).ifPresent(all::add);
    }
    all.addAll(goals.warnings());
    return all;
  }

  private static void requireValidStart(World world, Configuration start) {
    world.requireFit("start", start);
    for (int index = 0; index < start.size(); index++) {
      Joint joint = world.joints().get(index);
      double allowed = Space.OVERSHOOT / (joint.kind() == Joint.Kind.PRISMATIC ? 10 : 1);
      if (joint.excess(start.get(index)) > allowed) {
        joint.requireWithinLimits("start", start.get(index));
      }
    }
    world.requireFree("start", start);
  }
}
