package dev.edgewise.manipulator.internal.goal;

import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.manipulator.Configuration;
import dev.edgewise.manipulator.internal.model.World;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The regions in any of which a motion from one start may end, with the proof that it can: one free
 * configuration. Finding more is left to the search, whose deadline then applies. Immutable.
 */
public final class Goals {
  /** Goals that have no free solution after so many tries are refused. */
  private static final int TRIES_BEFORE_REFUSAL = 2000;

  private static final int COLLISIONS_COMPARED = 64;

  private record Failure(Region region, Configuration end) {}

  private final List<Region> regions = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final GoalFinder begun;
  private final Configuration first;

  /** Refuses goals that are all beyond the limits, out of reach, or in collision. */
  public Goals(World world, List<Region> alternatives, Configuration start) {
    keepThoseWithinLimits(alternatives);
    begun = new GoalFinder(world, regions, start);
    if (contains(start) && world.isWithinLimits(start)) {
      begun.found().add(start);
    }
    List<Failure> failures = new ArrayList<>();
    while (begun.hasMore()
        && begun.tries() < (begun.found().isEmpty() ? TRIES_BEFORE_REFUSAL : 1)) {
      begun.tryOnce((region, end) -> failures.add(new Failure(region, end)));
    }
    if (begun.found().isEmpty()) {
      throw refusal(world, failures);
    }
    first = Collections.min(begun.found(), comparingDouble(start::distanceTo));
  }

  /** One free configuration that is a goal. */
  public Configuration first() {
    return first;
  }

  public boolean contains(Configuration point) {
    for (Region region : regions) {
      if (region.contains(point)) {
        return true;
      }
    }
    return false;
  }

  /** Whether some goal is a link's pose, to which no distance in joint space is known. */
  public boolean hasPose() {
    return regions.stream().anyMatch(Region::hasPose);
  }

  /** Whether the end of a path can move without leaving its goal. */
  public boolean hasRoom() {
    return !regions.stream().allMatch(region -> region.isPoint(Leeway.USUAL));
  }

  /** The distance in joint space to the nearest goal. With a pose it is only a lower bound. */
  public double leastDistanceFrom(Configuration point) {
    double least = Double.POSITIVE_INFINITY;
    for (Region region : regions) {
      least = Math.min(least, region.distanceFrom(point));
    }
    return least;
  }

  /** What finds further goals. It has the first already. */
  public GoalFinder newFinder() {
    return new GoalFinder(begun);
  }

  /** The tries after which a finder has the goals that every graph leads to. */
  public int listedTries() {
    return Math.max(begun.tries(), regions.size() - 1) + GoalFinder.FIRST_TRIES;
  }

  /** Those goals. It takes some milliseconds. */
  public List<Configuration> findListed() {
    GoalFinder finder = newFinder();
    while (finder.hasMore() && finder.tries() < listedTries()) {
      finder.tryOnce();
    }
    return List.copyOf(finder.found());
  }

  /** A configuration near {@code wish} that meets the same goal as {@code end}. It may collide. */
  public Optional<Configuration> moved(Configuration end, Configuration wish) {
    return regions.stream()
        .filter(region -> region.contains(end))
        .findFirst()
        .flatMap(
            region ->
                Optional.of(region.approach(wish, Leeway.USUAL))
                    .filter(
                        near ->
                            region.contains(near)
                                && (region.isExact(near) || !region.isExact(end))));
  }

  /** Of alternatives that were left out. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  private void keepThoseWithinLimits(List<Region> alternatives) {
    for (int index = 0; index < alternatives.size(); index++) {
      try {
        alternatives.get(index).requireWithinLimits();
        regions.add(alternatives.get(index));
      } catch (InvalidInputException e) {
        if (regions.isEmpty() && index == alternatives.size() - 1) {
          throw e;
        }
        warnings.add("alternative %s is left out, as %s".formatted(index + 1, e.getMessage()));
      }
    }
  }

  private InvalidInputException refusal(World world, List<Failure> failures) {
    String which = regions.size() > 1 || hasRoom() ? "goal, wherever it was reached," : "goal";
    Map<String, List<InvalidInputException>> collisions = new LinkedHashMap<>();
    List<Failure> reached =
        failures.stream()
            .filter(failure -> failure.region.contains(failure.end))
            .limit(COLLISIONS_COMPARED)
            .toList();
    for (Failure failure : reached) {
      try {
        world.requireValid(which, failure.end);
      } catch (InvalidInputException e) {
        collisions.computeIfAbsent(e.commandLineMessage(), any -> new ArrayList<>()).add(e);
      }
    }
    if (!collisions.isEmpty()) {
      // The commonest contact is the likeliest cause, such as the hand being inside a shelf.
      return Collections.max(collisions.values(), comparingInt(List::size)).get(0);
    }
    Failure nearest =
        Collections.min(
            failures, comparingDouble(failure -> failure.region.missOf(failure.end, Leeway.ALL)));
    return new InvalidInputException(
        "the goal is out of reach: " + nearest.region.describeMiss(nearest.end));
  }
}
