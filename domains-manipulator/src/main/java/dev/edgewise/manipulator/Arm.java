package dev.edgewise.manipulator;

import dev.edgewise.manipulator.internal.Task;
import dev.edgewise.manipulator.internal.model.Checker;
import dev.edgewise.manipulator.internal.model.Joint;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;

/** One problem's robot in its scene, with the start and the goal. Thread-safe. */
@Singleton
public final class Arm {
  private final Task task;
  private final Queue<Checker> spare = new ConcurrentLinkedQueue<>();

  @Inject
  Arm(Task task) {
    this.task = task;
  }

  /** The planned joints' names, in the order of a configuration. */
  public List<String> joints() {
    return task.joints().stream().map(Joint::name).toList();
  }

  /** The start. */
  public Configuration start() {
    return task.start();
  }

  /** The goal. */
  public Configuration goal() {
    return task.goal();
  }

  /** Whether a configuration is within the joints' limits, and collides with nothing. */
  public boolean isFree(Configuration configuration) {
    return task.space().contains(configuration) && check(checker -> checker.isFree(configuration));
  }

  /** Whether the straight line between two configurations is free throughout. */
  public boolean isFree(Configuration from, Configuration to) {
    return task.space().contains(from)
        && task.space().contains(to)
        && check(checker -> checker.isFree(from, to));
  }

  /**
   * The distance in metres from the moving links to the scene, up to {@code enough}; may be a
   * little low.
   */
  public double clearance(Configuration configuration, double enough) {
    return check(checker -> checker.clearance(configuration, enough));
  }

  private <T> T check(Function<Checker, T> question) {
    Checker checker = Objects.requireNonNullElseGet(spare.poll(), () -> new Checker(task.world()));
    T answer = question.apply(checker);
    spare.add(checker);
    return answer;
  }
}
