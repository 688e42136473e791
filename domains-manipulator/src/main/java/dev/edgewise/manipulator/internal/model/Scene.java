package dev.edgewise.manipulator.internal.model;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The obstacles, in the frame of the robot's root.
 *
 * @param obstacles one for each shape
 * @param allowed the pairs of names that may touch
 * @param held the joint values that the scene states
 */
public record Scene(List<Obstacle> obstacles, Set<Set<String>> allowed, Map<String, Double> held) {

  public static Scene empty() {
    return new Scene(List.of(), Set.of(), Map.of());
  }

  /**
   * One shape of an object.
   *
   * @param name the object's
   * @param part the shape
   */
  public record Obstacle(String name, Part part) {}
}
