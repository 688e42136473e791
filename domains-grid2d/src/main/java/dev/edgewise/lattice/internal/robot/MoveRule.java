package dev.edgewise.lattice.internal.robot;

import dev.edgewise.lattice.GridPose;
import dev.edgewise.lattice.internal.map.Clearances;
import dev.edgewise.lattice.internal.map.Terrain;
import dev.edgewise.lattice.internal.motion.Maneuver;
import java.util.List;

/** Which moves are free on a map, and what they cost. Thread-safe. */
public interface MoveRule extends Tolls {
  /** What a move from a cell costs; infinite if it is blocked. */
  double cost(int x, int y, Maneuver move);

  /** What it costs on the cheapest ground. */
  double leastCost(Maneuver move);

  /** The cells that its origin visits. */
  Trail trail(Maneuver move);

  /** The cells that, with the trail, alone decide its cost. */
  Spans sweep(Maneuver move);

  /** This rule on a changed form of its map. What depends only on the robot is kept. */
  MoveRule on(Terrain next, Clearances clearances);

  /**
   * About how many cells the robot could go from a cell on the map, facing any way, before it comes
   * near an obstacle. It differs between two cells by no more than their distance.
   */
  double room(int x, int y);

  /** Whether the robot may stand here. */
  boolean fits(GridPose pose);

  /** A quick test that is false only if no free move ends here. */
  boolean mayEndAt(GridPose pose);

  /** Where it lets a collision pass. */
  default List<String> warnings() {
    return List.of();
  }
}
