package dev.edgewise.manipulator;

import dev.edgewise.manipulator.internal.Task;
import dev.edgewise.manipulator.internal.model.Joint;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;

/** One problem's robot in its scene, with the start and the goal. Thread-safe. */
@Singleton
public final class Arm {
  private final Task task;

  @Inject
  Arm(Task task) {
    this.task = task;
  }

  /** The planned joints' names, in the order of a configuration. */
  public List<String> joints() {
    return task.world().joints().stream().map(Joint::name).toList();
  }

  /** The start. */
  public Configuration start() {
    return task.start();
  }

  /** The goal. Of a pose or another region, it is one free configuration among many. */
  public Configuration goal() {
    return task.goal();
  }

  /** Whether a configuration is within the joints' limits, and collides with nothing. */
  public boolean isFree(Configuration configuration) {
    return task.world().isFree(configuration);
  }

  /** Whether the straight line between two configurations is free throughout. */
  public boolean isFree(Configuration from, Configuration to) {
    return task.isFree(from, to);
  }

  /**
   * The distance in metres from the moving links to the scene, up to {@code enough}; may be a
   * little low.
   */
  public double clearance(Configuration configuration, double enough) {
    return task.world().clearance(configuration, enough);
  }
}
