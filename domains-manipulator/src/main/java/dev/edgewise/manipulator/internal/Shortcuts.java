package dev.edgewise.manipulator.internal;

import dev.edgewise.api.Smoother;
import dev.edgewise.manipulator.Configuration;
import dev.edgewise.manipulator.Motion;
import dev.edgewise.manipulator.internal.goal.Goals;
import dev.edgewise.manipulator.internal.model.Space;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Proposes to straighten a random stretch of a path: in all joints, or in one alone, which removes
 * detours that a full shortcut cannot (Geraerts and Overmars, 2007). Now and then it drops a
 * corner. Where the goal leaves room, it also moves the path's end within it.
 */
final class Shortcuts implements Smoother<Configuration, Motion> {
  private static final int ATTEMPTS = 240;

  /** A smaller gain, as a share of the length, is not worth a check or a waypoint. */
  private static final double LEAST_GAIN = 5e-4;

  /** If the end can move, one proposal in so many tries that, beside the others. */
  private static final int END_TURN = 5;

  private static final int END_ATTEMPTS = ATTEMPTS / (END_TURN - 1);
  private static final int END_HALVINGS = 5;

  private final Goals goals;
  private final Space space;

  Shortcuts(Task task) {
    this.goals = task.goals();
    this.space = Space.rangesOf(task.world().joints());
  }

  @Override
  public Optional<List<Motion>> propose(List<Configuration> path, int attempt) {
    if (!goals.hasRoom() || path.size() == 1) {
      return shortcut(path, attempt);
    }
    if (attempt >= ATTEMPTS + END_ATTEMPTS) {
      return Optional.empty();
    }
    if (attempt % END_TURN == 0) {
      return Optional.of(motions(ifShorter(withEndMoved(path, attempt), path)));
    }
    return shortcut(path, attempt - attempt / END_TURN - 1).or(() -> Optional.of(motions(path)));
  }

  /** Draws the end towards an earlier waypoint. Those in between follow it part of the way. */
  private List<Configuration> withEndMoved(List<Configuration> path, int attempt) {
    SplittableRandom random = new SplittableRandom(attempt);
    int last = path.size() - 1;
    int fixed = random.nextInt(last);
    Configuration end = path.get(last);
    Configuration wish =
        end.towards(path.get(fixed), Math.scalb(1.0, -random.nextInt(END_HALVINGS)));
    Configuration moved = goals.moved(end, wish).orElse(end);
    double total = Math.max(Double.MIN_NORMAL, Space.length(path.subList(fixed, path.size())));
    List<Configuration> changed = new ArrayList<>(path);
    for (int index = fixed + 1; index < last; index++) {
      double share = Space.length(path.subList(fixed, index + 1)) / total;
      Configuration old = path.get(index);
      changed.set(
          index,
          space.clamped(joint -> old.get(joint) + share * (moved.get(joint) - end.get(joint))));
    }
    changed.set(last, moved);
    return changed;
  }

  private static List<Configuration> ifShorter(
      List<Configuration> other, List<Configuration> path) {
    return Space.length(other) < (1 - LEAST_GAIN) * Space.length(path) ? other : path;
  }

  private static List<Motion> motions(List<Configuration> path) {
    return path.stream().skip(1).map(Motion::new).toList();
  }

  private static Optional<List<Motion>> shortcut(List<Configuration> path, int attempt) {
    if (attempt >= ATTEMPTS || path.size() <= 2) {
      return Optional.empty();
    }
    SplittableRandom random = new SplittableRandom(attempt);
    List<Configuration> shorter = new ArrayList<>(path);
    if (attempt % 4 == 0) {
      shorter.remove(1 + attempt / 4 % (path.size() - 2));
    } else {
      int joint = attempt % 4 == 1 ? -1 : random.nextInt(path.get(0).size());
      shorter =
          ifShorter(straightened(path, random.nextDouble(), random.nextDouble(), joint), path);
    }
    return Optional.of(motions(shorter));
  }

  /** Between two shares of the path's waypoints, in one joint or, if that is negative, in all. */
  private static List<Configuration> straightened(
      List<Configuration> path, double one, double other, int joint) {
    double from = Math.min(one, other) * (path.size() - 1);
    double to = Math.max(one, other) * (path.size() - 1);
    int before = (int) from;
    int after = (int) to + 1;
    List<Configuration> stretch = new ArrayList<>(path.subList(before, after + 1));
    if (joint < 0) {
      stretch =
          List.of(
              path.get(before),
              path.get(before).towards(path.get(before + 1), from - before),
              path.get(after - 1).towards(path.get(after), to - after + 1),
              path.get(after));
    } else {
      spreadEvenly(stretch, joint);
    }
    return Stream.of(path.subList(0, before), stretch, path.subList(after + 1, path.size()))
        .flatMap(List::stream)
        .toList();
  }

  /** Has one joint move at a steady rate from the first waypoint to the last. */
  private static void spreadEvenly(List<Configuration> stretch, int joint) {
    List<Configuration> original = List.copyOf(stretch);
    double first = original.get(0).get(joint);
    double last = original.get(original.size() - 1).get(joint);
    double total = Math.max(Double.MIN_NORMAL, Space.length(original));
    for (int index = 1; index < stretch.size() - 1; index++) {
      double[] values = original.get(index).toArray();
      values[joint] = first + (last - first) * Space.length(original.subList(0, index + 1)) / total;
      stretch.set(index, Configuration.of(values));
    }
  }
}
