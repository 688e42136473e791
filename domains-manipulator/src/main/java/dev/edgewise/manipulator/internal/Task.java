package dev.edgewise.manipulator.internal;

import dev.edgewise.manipulator.Configuration;
import dev.edgewise.manipulator.internal.model.Joint;
import dev.edgewise.manipulator.internal.model.Space;
import dev.edgewise.manipulator.internal.model.World;
import dev.edgewise.manipulator.internal.view.CollisionPicture;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;

/** One problem: in which world, from where to where. Immutable. */
@Singleton
public final class Task {
  private final World world;
  private final Configuration firstStart;
  private final Configuration start;
  private final Configuration askedGoal;
  private final Configuration goal;
  private final Space space;

  /** Refuses an end that is beyond a joint's limits, or in collision. */
  public Task(World world, Configuration start, Configuration goal) {
    this(world, start, start, goal);
  }

  private Task(World world, Configuration firstStart, Configuration start, Configuration goal) {
    world.requireValid("start", start);
    world.requireFit("goal", goal);
    this.world = world;
    this.firstStart = firstStart;
    this.start = start;
    this.askedGoal = goal;
    this.goal = theShortWay(world.joints(), start, goal);
    world.requireValid("goal", this.goal);
    this.space = Space.around(world.joints(), start, this.goal);
  }

  @Inject
  Task(RobotFiles files, Query query, SceneOptions options) {
    this(CollisionPicture.onRefusalBy(() -> query.task(files, options)));
  }

  private Task(Task other) {
    this.world = other.world;
    this.firstStart = other.firstStart;
    this.start = other.start;
    this.askedGoal = other.askedGoal;
    this.goal = other.goal;
    this.space = other.space;
  }

  Task withStart(Configuration moved) {
    return new Task(world, firstStart, moved, askedGoal);
  }

  Task withGoal(Configuration moved) {
    return new Task(world, firstStart, start, moved);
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

  public Configuration goal() {
    return goal;
  }

  /** Where the action sets look for a way. Whether a motion is free does not depend on it. */
  Space space() {
    return space;
  }

  /** A continuous joint's goal becomes its equivalent nearest to the start. */
  private static Configuration theShortWay(
      List<Joint> joints, Configuration start, Configuration goal) {
    double[] values = goal.toArray();
    for (int index = 0; index < values.length; index++) {
      if (joints.get(index).kind() == Joint.Kind.CONTINUOUS) {
        values[index] -=
            2 * Math.PI * Math.rint((values[index] - start.get(index)) / (2 * Math.PI));
      }
    }
    return Configuration.of(values);
  }
}
