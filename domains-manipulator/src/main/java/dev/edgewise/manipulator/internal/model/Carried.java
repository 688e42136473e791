package dev.edgewise.manipulator.internal.model;

import static java.util.stream.Collectors.toSet;

import dev.edgewise.api.InvalidInputException;
import java.util.Collection;
import java.util.Set;
import java.util.function.Function;

/**
 * An object that moves with a link.
 *
 * @param object with its pose in the link's frame
 * @param link the one that holds it, which it may always touch
 * @param touchLinks the other links, or carried objects, that it may touch
 * @param supports the obstacles that it lay against, which it may touch but not enter
 */
public record Carried(
    SceneObject object, String link, Set<String> touchLinks, Set<String> supports) {
  /** An object lies against what is within so many metres of it. */
  private static final double RESTING = 0.005;

  /**
   * Refuses what no robot can carry.
   *
   * @param refusal makes the exception from what is to be said of the object
   */
  public static Carried of(
      Robot robot,
      SceneObject object,
      String link,
      Collection<String> touchLinks,
      Function<String, InvalidInputException> refusal) {
    if (robot.links().containsKey(object.id())) {
      throw refusal.apply("has the name of a link; give it another id");
    }
    if (object.hasPlane()) {
      throw refusal.apply("has a plane, which cannot be carried");
    }
    return new Carried(object, link, Set.copyOf(touchLinks), Set.of());
  }

  /** This, as picked up from where it was {@code lying} among other obstacles. */
  public Carried takenFrom(SceneObject lying, Collection<SceneObject> others) {
    Set<String> near =
        others.stream()
            .filter(other -> other.isWithin(RESTING, lying))
            .map(SceneObject::id)
            .collect(toSet());
    return new Carried(object, link, touchLinks, Set.copyOf(near));
  }

  boolean mayTouch(String name) {
    return link.equals(name) || touchLinks.contains(name);
  }
}
