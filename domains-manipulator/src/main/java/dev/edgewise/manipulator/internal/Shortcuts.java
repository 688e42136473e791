package dev.edgewise.manipulator.internal;

import dev.edgewise.api.Smoother;
import dev.edgewise.manipulator.Configuration;
import dev.edgewise.manipulator.Motion;
import dev.edgewise.manipulator.internal.model.Space;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Proposes to straighten a random stretch of a path: in all joints, or in one alone, which removes
 * detours that a full shortcut cannot (Geraerts and Overmars, 2007). Now and then it drops a
 * corner.
 */
final class Shortcuts implements Smoother<Configuration, Motion> {
  private static final int ATTEMPTS = 240;

  /** A smaller gain, as a share of the length, is not worth a check or a waypoint. */
  private static final double LEAST_GAIN = 5e-4;

  @Override
  public Optional<List<Motion>> propose(List<Configuration> path, int attempt) {
    if (attempt >= ATTEMPTS || path.size() <= 2) {
      return Optional.empty();
    }
    SplittableRandom random = new SplittableRandom(attempt);
    List<Configuration> shorter = new ArrayList<>(path);
    if (attempt % 4 == 0) {
      shorter.remove(1 + attempt / 4 % (path.size() - 2));
    } else {
      int joint = attempt % 4 == 1 ? -1 : random.nextInt(path.get(0).size());
      shorter = straightened(path, random.nextDouble(), random.nextDouble(), joint);
      shorter = Space.length(shorter) < (1 - LEAST_GAIN) * Space.length(path) ? shorter : path;
    }
    return Optional.of(shorter.stream().skip(1).map(Motion::new).toList());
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
