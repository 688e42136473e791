package dev.edgewise.manipulator.internal.model;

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
 */
public record Carried(SceneObject object, String link, Set<String> touchLinks) {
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
    return new Carried(object, link, Set.copyOf(touchLinks));
  }

  boolean mayTouch(String name) {
    return link.equals(name) || touchLinks.contains(name);
  }
}
